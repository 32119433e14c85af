# Forms of names in Arabic, Persian and Urdu. docs/knowledge.md explains the keys.
also: [fa, ur]
scripts: [Arab]
