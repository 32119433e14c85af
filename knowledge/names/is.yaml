# Forms of names in Icelandic and Faroese. docs/knowledge.md explains the keys.
also: [fo]
scripts: [Latn]
endings: [s, ar, ur, nar]
changes:
  '^egill$': [agli]
  '[ui]?r$': ['']
  '(?<=[^aeiouyäöõüáéíóúýæøå])[aiu](l|n|r)\1?$': ['$1']
  'a([^aeiouyäöõüáéíóúýæøå]+)a$': ['ö$1u']
  'jö': [ja, i]
  '^ö': [a, e]
  'ö': [a, e]
  'son$': [syni, sonar]
spellings:
  - {ð: d, þ: th}
  - {ð: dh, þ: th}
  - {ð: th, þ: th}
  - {ö: oe, ð: d, þ: th}
