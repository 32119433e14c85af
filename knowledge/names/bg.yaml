# Forms of names in Bulgarian and Macedonian. docs/knowledge.md explains the keys.
also: [mk]
scripts: [Cyrl]
endings: [ът, та, ов]
changes:
  'ъ([^аеиоуяю])$': ['$1']
spellings:
  - {ъ: a, щ: sht}
  - {ъ: u, щ: sht}
  - {ѓ: gj, ќ: kj, ѕ: dz, ј: j, љ: lj, њ: nj, џ: dz}
