# Basque. docs/knowledge.md explains the keys.
stemmer: Basque
months:
  1: [urtarrila]
  2: [otsaila]
  3: [martxoa]
  4: [apirila]
  5: [maiatza]
  6: [ekaina]
  7: [uztaila]
  8: [abuztua]
  9: [iraila]
  10: [urria]
  11: [azaroa]
  12: [abendua]
words:
  unknown: [ezezaguna]
