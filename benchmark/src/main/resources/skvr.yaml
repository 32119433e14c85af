id: first
base: https://example.org/benchmark/
rights: open
language: fi
records: //ITEM
columns:
  tale_id: "@nro"
  source_ref: "SKVR {META/OSA} {META/ID}"
  recorded_date_start: "@y"
  transcript: TEXT
  collector_1: "@k"
  recording_parish: "@p"
  person_id: id
  place_id: id
  place_original: parish
  region: county
