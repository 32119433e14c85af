# Forms of names in English. docs/knowledge.md explains the keys.
scripts: [Latn]
endings: [s, es]
particles: [of, the]
