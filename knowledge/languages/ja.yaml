# Japanese. docs/knowledge.md explains the keys.
words:
  unknown: [不明, 不詳]
  total: [合計]
