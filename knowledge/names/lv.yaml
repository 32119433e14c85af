# Forms of names in Latvian. docs/knowledge.md explains the keys.
scripts: [Latn]
endings: [s, m, am, iem, os]
changes:
  '[sš]$': ['']
