# Forms of names in Polish. docs/knowledge.md explains the keys.
scripts: [Latn]
endings: [em, owi, ami, ach, ego, emu, im, ich, ów, owa, ówna]
changes:
  'i?[eo]([kcł])$': ['$1']
  'ka$': [ce]
  'ga$': [dze]
  'cha$': [sze]
  'ra?$': [rze]
  'ta?$': [cie]
  'da?$': [dzie]
  'ó([^aeiouy]+)$': ['o$1']
spellings:
  - {rz: ż, ł: w}
