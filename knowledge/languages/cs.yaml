# Czech. docs/knowledge.md explains the keys.
stemmer: czechStem
months:
  1: [leden, ledna]
  2: [únor, února]
  3: [březen, března]
  4: [duben, dubna]
  5: [květen, května]
  6: [červen, června]
  7: [červenec, července]
  8: [srpen, srpna]
  9: [září]
  10: [říjen, října]
  11: [listopad, listopadu]
  12: [prosinec, prosince]
words:
  unknown: [neznámý, neznámá, neznámo]
  total: [celkem]
