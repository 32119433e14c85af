# Arabic. docs/knowledge.md explains the keys.
stemmer: Arabic
