# ISEBEL stories, alone or inside an answer of OAI-PMH. docs/knowledge.md explains the keys.
# Providers write roles in their own language too, and in any case. A place without a role counts
# as mentioned, and an event without one as the recording.
name: ISEBEL
namespace: http://www.isebel.eu/ns/isebel
records: //story
# The format cannot state rights, so texts and names wait for the curator's word.
rights: restricted_anon
columns:
  tale_id: [identifier, "@xml:id"]
  url: purl
  title: title
  title_language: "(@xml:lang | title[1]/@xml:lang)[last()][. != 'und']"
  genre_1: type
  type_code_1:
    - "{taleTypes/taleType[normalize-space(@title)]/@number}: {taleTypes/taleType[normalize-space(@title)]/@title}"
    - taleTypes/taleType[not(normalize-space(@title))]/@number
  motifs:
    - "{motifs/motif[normalize-space(@title)]/@number}: {motifs/motif[normalize-space(@title)]/@title}"
    - motifs/motif[not(normalize-space(@title))]/@number
  # Talegraph ends each content with its kind, such as <?talegraph summary?>.
  content_description: contents/content[@xml:talegraph = 'summary']
  transcript: >-
    contents/content[not(@xml:talegraph != 'transcript') and string(@xml:lang) = string(../content[1]/@xml:lang)]
  language: >-
    (@xml:lang[../contents/content[1]/@xml:talegraph = 'summary'] |
    contents/content[1][not(@xml:talegraph = 'summary')]/@xml:lang)[. != 'und']
  translation: contents/content[@xml:talegraph = 'translation' or string(@xml:lang) != string(../content[1]/@xml:lang)]
  translation_language: >-
    contents/content[@xml:talegraph = 'translation' or string(@xml:lang) != string(../content[1]/@xml:lang)]/@xml:lang[. != 'und']
  recording_place: >-
    places/place[role[contains(' narration recording contribution vertelling verteller erzählort ',
    concat(' ', translate(normalize-space(),
    'ABCDEFGHIJKLMNOPQRSTUVWXYZÄÆ', 'abcdefghijklmnopqrstuvwxyzäæ'), ' '))]][1]/title
  latitude: >-
    places/place[role[contains(' narration recording contribution vertelling verteller erzählort ',
    concat(' ', translate(normalize-space(),
    'ABCDEFGHIJKLMNOPQRSTUVWXYZÄÆ', 'abcdefghijklmnopqrstuvwxyzäæ'), ' '))]][1]/point/pointLatitude
  longitude: >-
    places/place[role[contains(' narration recording contribution vertelling verteller erzählort ',
    concat(' ', translate(normalize-space(),
    'ABCDEFGHIJKLMNOPQRSTUVWXYZÄÆ', 'abcdefghijklmnopqrstuvwxyzäæ'), ' '))]][1]/point/pointLongitude
  places_mentioned: >-
    places/place[not(role) or role[not(contains(' narration recording contribution vertelling verteller erzählort publication ',
    concat(' ', translate(normalize-space(),
    'ABCDEFGHIJKLMNOPQRSTUVWXYZÄÆ', 'abcdefghijklmnopqrstuvwxyzäæ'), ' ')))]]/title
  narrator: >-
    persons/person[role[contains(' narrator informant verteller erzähler erzählerin fortæller ',
    concat(' ', translate(normalize-space(),
    'ABCDEFGHIJKLMNOPQRSTUVWXYZÄÆ', 'abcdefghijklmnopqrstuvwxyzäæ'), ' '))]]/name
  narrator_gender: >-
    persons/person[role[contains(' narrator informant verteller erzähler erzählerin fortæller ',
    concat(' ', translate(normalize-space(),
    'ABCDEFGHIJKLMNOPQRSTUVWXYZÄÆ', 'abcdefghijklmnopqrstuvwxyzäæ'), ' '))]]/gender
  collector_1: >-
    persons/person[role[contains(' collector contributor verzamelaar sammler beiträger indsamler ',
    concat(' ', translate(normalize-space(),
    'ABCDEFGHIJKLMNOPQRSTUVWXYZÄÆ', 'abcdefghijklmnopqrstuvwxyzäæ'), ' '))]]/name
  recorded_date_start: >-
    events/event[not(role) or role[not(contains(' action publication ', concat(' ', translate(normalize-space(),
    'ABCILNOPTU', 'abcilnoptu'), ' ')))]][date][1]/date
  recorded_date_end: >-
    events/event[not(role) or role[not(contains(' action publication ', concat(' ', translate(normalize-space(),
    'ABCILNOPTU', 'abcilnoptu'), ' ')))]][date][1]/thru
  keywords: keywords/keyword
  public_note: references/reference
  media_url: imageResources/imageResource/purl
