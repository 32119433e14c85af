# Forms of names in Finnish and Karelian. docs/knowledge.md explains the keys.
also: [krl]
scripts: [Latn]
endings: [n, lla, lta, lle, ssa, sta, han, seen, na, ksi, ta, tta, kin]
changes:
  'nen$': [se]
  'nk([aeiouyäö])$': ['ng$1']
  '([lnr])t([aeiouyäö])$': ['$1$2']
  't([aeiouyäö])$': ['d$1']
  'p([aeiouyäö])$': ['v$1']
  'mp([aeiouyäö])$': ['m$1']
  'k([aeiouyäö])$': ['$1', 'j$1', 'v$1']
  's$': [kse, '']
  'si$': [de]
spellings:
  - {ä: ae, ö: oe}
