# Hindi. docs/knowledge.md explains the keys.
stemmer: hindiStem
