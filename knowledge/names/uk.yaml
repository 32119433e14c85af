# Forms of names in Ukrainian and Belarusian. docs/knowledge.md explains the keys.
also: [be]
scripts: [Cyrl]
endings: [ові, ем, ою, ах]
changes:
  '([^аеиіоуяюєї])вець$': ['$1евц']
  'ець$': [ц]
  'ка$': [ці]
  'га$': [зі]
  'ха$': [сі]
  'і([^аеиіоуяюєї]+)$': ['о$1', 'е$1']
spellings:
  - {г: h, и: y}
  - {ў: w, г: h}
