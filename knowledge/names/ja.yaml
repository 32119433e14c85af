# Forms of names in Japanese. docs/knowledge.md explains the keys.
scripts: [Hani, Hira, Kana]
