# Telugu. docs/knowledge.md explains the keys.
stemmer: teluguStem
