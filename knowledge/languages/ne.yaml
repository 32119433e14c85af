# Nepali. docs/knowledge.md explains the keys.
stemmer: Nepali
