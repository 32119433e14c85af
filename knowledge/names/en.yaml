# Forms of names in English. docs/knowledge.md explains the keys.
scripts: [Latn]
endings: [s, es]
particles: [of, the, widow, née]
spellings:
  - {j: dzh, th: t, ohn: "on"}
titles: [mr, mrs, ms, miss, dr, rev]
