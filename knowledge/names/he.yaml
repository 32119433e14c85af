# Forms of names in Hebrew and Yiddish. docs/knowledge.md explains the keys.
also: [yi]
scripts: [Hebr]
