# Sorani. docs/knowledge.md explains the keys.
stemmer: soraniStem
