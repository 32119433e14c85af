# Bulgarian. docs/knowledge.md explains the keys.
stemmer: bulgarianStem
months:
  1: [януари]
  2: [февруари]
  3: [март]
  4: [април]
  5: [май]
  6: [юни]
  7: [юли]
  8: [август]
  9: [септември]
  10: [октомври]
  11: [ноември]
  12: [декември]
words:
  unknown: [неизвестен]
