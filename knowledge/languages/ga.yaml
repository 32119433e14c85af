# Irish. docs/knowledge.md explains the keys.
stemmer: Irish
months:
  1: [eanáir]
  2: [feabhra]
  3: [márta]
  4: [aibreán]
  5: [bealtaine]
  6: [meitheamh]
  7: [iúil]
  8: [lúnasa]
  9: [meán fómhair]
  10: [deireadh fómhair]
  11: [samhain]
  12: [nollaig]
words:
  unknown: [anaithnid, gan ainm]
  and: [agus]
