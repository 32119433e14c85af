# Forms of names in Russian. docs/knowledge.md explains the keys.
scripts: [Cyrl]
endings: [ом, ами, ых, ого, ому, ов]
particles: [старуха, старик, бабка, бабушка, баба, дед, дедушка, тётка, дядя, вдова, жена, сын, дочь, из]
changes:
  '(?<=[^аеиоуыэюя])[еёо]([^аеиоуыэюя])$': ['$1']
  '(?<=[аеиоуыэюя])[ея]([цк])$': ['й$1']
spellings:
  - {ё: о}
  - {ё: е}
  - {х: x, ц: c}
  - {ш: ch, щ: chtch, ж: j, у: ou, ю: iou}
  - {ш: ch, щ: chtch, ж: j, у: ou, ю: iou, ё: o}
  - {ж: sch, з: s}
  - {ж: sch, з: s, ё: o}
  - {е: je, г: h}
  - {кс: x}
