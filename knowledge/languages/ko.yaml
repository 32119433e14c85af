# Korean. docs/knowledge.md explains the keys.
words:
  unknown: [미상]
  total: [합계]
