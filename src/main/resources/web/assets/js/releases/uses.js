/** What a column of the index can be published as, in a curator's words. */

/** @type {Record<string, Record<string, string>>} */
export const USES = {
  "The recording": {
    title: "Title",
    content_description: "Summary",
    transcript: "Transcript or text",
    translation: "Translation",
    public_note: "Public note",
    language: "Language",
    rights_status: "Rights",
  },
  People: {
    narrator: "Narrator or performer",
    narrator_gender: "Narrator's gender",
    narrator_age: "Narrator's age",
    narrator_birth_year: "Narrator's year of birth",
    collector_1: "Collector",
    collector_2: "Second collector",
  },
  "Place and time": {
    recording_place: "Place of recording",
    recording_parish: "Parish",
    region: "Region",
    country: "Country",
    latitude: "Latitude",
    longitude: "Longitude",
    coordinates: "Both coordinates",
    recorded_date_start: "Date",
    recorded_date_end: "End date",
  },
  Content: {
    type_code_1: "Tale type",
    type_code_2: "Second tale type",
    genre_1: "Genre",
    subgenre: "Subgenre",
    keywords: "Keywords",
    motifs: "Motifs",
    places_mentioned: "Places in the story",
  },
  "In the archive": {
    source_ref: "Shelfmark",
    collection: "Collection",
    volume_no: "Volume",
    url: "Its page on the archive's site",
    media_url: "Address of its sound, film or scan",
  },
};

/**
 * The same for the tables that the index cites.
 * @type {typeof USES}
 */
export const LOOKUP_USES = {
  Places: {
    place_id: "Identifier of the place",
    place_original: "Name of the place",
    place_english: "Its name in English",
    place_parish: "Parish",
    region: "Region",
    country: "Country",
    latitude: "Latitude",
    longitude: "Longitude",
    coordinates: "Both coordinates",
  },
  People: { person_id: "Identifier of the person", name: "Name of the person" },
  "Types and motifs": {
    code: "Code of the type",
    motif: "Code of the motif",
    title_en: "Title",
    desc_en: "Definition",
  },
};
