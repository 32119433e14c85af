# Bengali. docs/knowledge.md explains the keys.
stemmer: bengaliStem
