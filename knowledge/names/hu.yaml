# Forms of names in Hungarian. docs/knowledge.md explains the keys.
scripts: [Latn]
endings: [t, nak, val, ban, ba, ból, hoz, nál, tól, ról, ra, n, ig, ért, né, ék]
spellings:
  - {sz: s, zs: zh, cs: ch}
