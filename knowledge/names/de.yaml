# Forms of names in German. docs/knowledge.md explains the keys.
scripts: [Latn]
endings: [s, ns, ens, n, en, in, sche]
particles: [von, vom, zu, der]
spellings:
  - {ä: ae, ö: oe, ü: ue}
  - {ae: ä, oe: ö, ue: ü}
  - {z: ts}
titles: [frau, herr, fräulein, witwe]
