# Catalan. docs/knowledge.md explains the keys.
stemmer: Catalan
months:
  1: [gener]
  2: [febrer]
  3: [març]
  4: [abril]
  5: [maig]
  6: [juny]
  7: [juliol]
  8: [agost]
  9: [setembre]
  10: [octubre]
  11: [novembre]
  12: [desembre]
words:
  unknown: [desconegut, desconeguda]
