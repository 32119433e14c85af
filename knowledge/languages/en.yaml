# English. docs/knowledge.md explains the keys.
stemmer: English
months:
  1: [january, jan]
  2: [february, feb]
  3: [march, mar]
  4: [april, apr]
  5: [may]
  6: [june, jun]
  7: [july, jul]
  8: [august, aug]
  9: [september, sep, sept]
  10: [october, oct]
  11: [november, nov]
  12: [december, dec]
words:
  unknown: [unknown, unspecified, unidentified, anonymous, anon, withheld, n/a, n.n., nn, not known,
    not stated, not given, not recorded, not specified]
  and: [and, with]
  about: [about, around, approximately, approx, circa, ca, c, probably]
  before: [before, pre, prior to]
  after: [after, post]
  not_before: [not before, no earlier than, since, earliest]
  not_after: [not after, no later than, until, latest]
  decade: [s, "'s", "’s"]
  century: [century, centuries, cent, c]
  in_dates: [between, from, to, and, or, in, the, of, early, mid, late, spring, summer, autumn,
    fall, winter, st, nd, rd, th]
  particles: [of]
  compare: [cf, compare]
  total: [total, totals, grand total, subtotal, sum, count]
  male: [male, m, man, men]
  female: [female, f, woman, women]
  in_headers: [of, the, name, names, full, tale, story, legend, song, item, record, recording, text,
    local, when]
  doubtful: [phone, telephone, tel, mobile, email, mail, address, contact, private, internal,
    confidential, notes, note, comment, comments, remarks, ssn, passport]
  restricted: [restricted, closed, confidential, private, embargoed, not public, embargo, sensitive,
    internal, withdrawn, suppressed, do not publish, not for publication, no consent]
  publish: [publish, published, publishable, publication, unpublished, release, released, online,
    share, show, hide, visible, display, approved, cleared, draft, deleted, hidden, secret]
  yes_or_no: ["yes", "no", "y", "n", x, "true", "false", "0", "1"]
  wrappers: [meta, metadata, data, info, fields, attributes, properties, geometry, header, head, dc,
    details]
  name: [name]
  forename: [first name, firstname, forename, given name, first]
  surname: [surname, last name, lastname, family name, last]
  day: [day]
  month: [month]
  blank: [none, nil, n.d., n.p., s.d., s.l., no date, undated, untitled]
  ditto: [ditto, do., same, the same, as above, same as above, ibid, ibid., idem]
  phone: [tel, telephone, phone, ph, mob, mobile]
  street: [street, road, lane, avenue, drive, terrace, crescent]
  equipment: [nagra, uher, sony, revox, tandberg, grundig, marantz, tascam, zoom, ampex, ediphone,
    phonograph, cassette, minidisc, reel, tape]
headers:
  tale_id: [id, identifier, "no", nr, number, key, uid, catalogue number, catalog number,
    accession number, num, catalogue num, catalog num]
  source_ref: [shelfmark, shelf mark, call number, reference, ref, archive reference,
    archival reference, signature, catalogue number, catalogue num, catalog number, catalog num,
    accession number]
  title: [title, heading, tale, story, song, tune]
  narrator: [narrator, informant, teller, storyteller, speaker, singer, performer, told by, sung by,
    artist, creator, contributor]
  collector_1: [collector, recorded by, collected by, recorder, recordist, fieldworker, interviewer,
    creator, contributor]
  recording_place: [place, location, locality, village, town, townland, settlement, place collected,
    place recorded, collection place, city, coverage]
  recording_parish: [parish, municipality, city]
  region: [region, county, province, district, state, provenance]
  country: [country]
  recorded_date_start: [date, year, date recorded, date collected, year recorded, year collected,
    collection date, collection year, date of collection, recorded, start date, date from]
  type_code_1: [atu, atu type, atu number, atu no, atu code, at, aath, at number, type, type number,
    type code]
  genre_1: [genre, subgenre, category]
  content_description: [summary, description, abstract, synopsis, plot, content, contents]
  transcript: [text, transcript, transcription, lyrics, body, original, original text]
  translation: [translation, english translation, english]
  language: [language, lang]
  rights_status: [rights, access, access rights, restriction, restrictions, restricted, licence,
    license, permission, consent, public, visibility, embargo, embargo until, embargoed until,
    embargo date, closed until, restricted until, sensitivity, do not publish]
  latitude: [latitude, lat]
  longitude: [longitude, long, lon, lng]
  coordinates: [coordinates, coords, geo, lat long]
  keywords: [keyword, tag, subject, topic, theme]
  motifs: [motif, tmi]
  places_mentioned: [places mentioned, mentioned places, coverage]
  url: [url, link, web page, permalink, purl, uri]
  media_url: [audio, video, image, scan, media, audio url, image url, video url, media link]
  narrator_gender: [gender, sex, narrator gender, informant gender]
  narrator_age: [age, narrator age, informant age]
  narrator_birth_year: [born, birth year, year of birth]
  collection: [collection, fonds]
  volume_no: [volume, vol]
  recorded_date_end: [end date, date to]
