# Serbian. docs/knowledge.md explains the keys.
stemmer: Serbian
months:
  1: [јануар]
  2: [фебруар]
  3: [март]
  4: [април]
  5: [мај]
  6: [јун]
  7: [јул]
  8: [август]
  9: [септембар]
  10: [октобар]
  11: [новембар]
  12: [децембар]
words:
  unknown: [непознат, непознато, nepoznat]
