# Forms of names in Lithuanian. docs/knowledge.md explains the keys.
scripts: [Latn]
endings: [s, os, ui, iui, ienė, aitė, ytė, utė]
changes:
  '(?:[aiuė]s|ys|ius)$': ['']
  'tis$': [čio]
  'dis$': [džio]
