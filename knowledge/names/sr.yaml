# Forms of names in Serbian, Croatian, Bosnian and Slovene. docs/knowledge.md explains the keys.
also: [hr, bs, sl]
scripts: [Latn, Cyrl]
endings: [om, em, ima, ov, ev, in]
changes:
  '(?<=[^aeiouyäöõüáéíóúýæøå])[ae]([rckl])$': ['$1']
  '(?<=[^аеиоу])а([рцкл])$': ['$1']
  'ka$': [ci]
  'ка$': [ци]
spellings:
  - {ђ: dj, ћ: c, ј: j, љ: lj, њ: nj, џ: dz}
  - {đ: dj}
