# Forms of names in Czech and Slovak. docs/knowledge.md explains the keys.
also: [sk]
scripts: [Latn]
endings: [em, ovi, ová, ého, ému, ým, ých, ův, in]
changes:
  '[eě]([kcl])$': ['$1']
  'ka$': [ce]
  '[gh]a$': [ze]
  'cha$': [še]
spellings:
  - {ř: rz}
