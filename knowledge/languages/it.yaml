# Italian. docs/knowledge.md explains the keys.
stemmer: Italian
months:
  1: [gennaio, gen]
  2: [febbraio, feb]
  3: [marzo, mar]
  4: [aprile, apr]
  5: [maggio, mag]
  6: [giugno, giu]
  7: [luglio, lug]
  8: [agosto, ago]
  9: [settembre, set]
  10: [ottobre, ott]
  11: [novembre, nov]
  12: [dicembre, dic]
words:
  unknown: [sconosciuto, sconosciuta, ignoto]
  total: [totale]
