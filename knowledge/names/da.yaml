# Forms of names in Danish, Norwegian and Swedish. docs/knowledge.md explains the keys.
also: [no, nb, nn, sv]
scripts: [Latn]
endings: [s, es]
particles: [af, av]
spellings:
  - {ø: o, æ: a}
  - {ø: ö, æ: ä}
  - {ä: ae, ö: oe}
  - {å: o}
  - {ø: oe, æ: ae, å: aa}
titles: [fru, frøken, fröken, herr]
