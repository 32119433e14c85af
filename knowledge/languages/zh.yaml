# Chinese. docs/knowledge.md explains the keys.
words:
  unknown: [未知, 不详, 佚名]
  total: [合计]
