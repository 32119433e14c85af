# Forms of names in Romanian. docs/knowledge.md explains the keys.
scripts: [Latn]
endings: [ei, lui, ului]
