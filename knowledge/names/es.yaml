# Forms of names in Spanish, Portuguese, Catalan, Galician and Italian. docs/knowledge.md explains the keys.
also: [pt, ca, gl, it]
scripts: [Latn]
endings: [s]
particles: [de, del, da, das, do, dos, di, della, la]
spellings:
  - {ñ: ny}
  - {ñ: nh}
