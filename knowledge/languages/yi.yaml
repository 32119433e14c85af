# Yiddish. docs/knowledge.md explains the keys.
stemmer: Yiddish
