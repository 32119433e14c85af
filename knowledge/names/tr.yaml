# Forms of names in Turkish and Azerbaijani. docs/knowledge.md explains the keys.
also: [az]
scripts: [Latn]
endings: [n, nin, yi, ye, de, den, ta, tan, le, ler]
changes:
  'k$': [ğ]
  'p$': [b]
  't$': [d]
spellings:
  - {ş: sh, ç: ch, ğ: gh, c: j}
