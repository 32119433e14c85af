# Galician. docs/knowledge.md explains the keys.
stemmer: galicianStem
months:
  1: [xaneiro]
  2: [febreiro]
  3: [marzo]
  4: [abril]
  5: [maio]
  6: [xuño]
  7: [xullo]
  8: [agosto]
  9: [setembro]
  10: [outubro]
  11: [novembro]
  12: [decembro]
words:
  unknown: [descoñecido]
