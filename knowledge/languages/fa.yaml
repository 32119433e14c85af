# Persian. docs/knowledge.md explains the keys.
stemmer: persianStem
