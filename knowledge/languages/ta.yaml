# Tamil. docs/knowledge.md explains the keys.
stemmer: Tamil
