# Forms of names in Korean. docs/knowledge.md explains the keys.
scripts: [Hang, Hani]
