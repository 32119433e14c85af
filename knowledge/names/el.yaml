# Forms of names in Greek. docs/knowledge.md explains the keys.
scripts: [Grek]
endings: [ς, ν, δες]
changes:
  'ς$': ['']
spellings:
  - {β: v, η: i, υ: i, ου: ou, φ: f, χ: ch, θ: th, μπ: b, ντ: d, αυ: av, ευ: ev}
  - {β: v, η: i, υ: i, ου: u, γι: y, χ: h, θ: th, αυ: af, ευ: ef}
  - {τζ: dj, χ: h, η: i}
