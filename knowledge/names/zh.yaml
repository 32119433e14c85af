# Forms of names in Chinese. docs/knowledge.md explains the keys.
scripts: [Hani]
