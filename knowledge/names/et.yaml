# Forms of names in Estonian. docs/knowledge.md explains the keys.
scripts: [Latn]
endings: [l, le, lt, s, se, st, sse, ga, ks, ni, na, ta, t, d]
changes:
  'sk$': [s]
  '(?<=[lnr])[dtg]$': ['']
  '(?<=[aeiouõäöü])[gd]([ei]?)$': ['$1']
  'k$': [g]
  't$': [d]
  'p$': [b]
  'b$': [v]
  'ne$': [se]
  'e([lrn])$': ['$1']
  'si$': [e, de]
spellings:
  - {õ: o}
  - {õ: oe, ä: ae, ö: oe, ü: ue}
