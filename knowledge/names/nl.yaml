# Forms of names in Dutch, Afrikaans and Frisian. docs/knowledge.md explains the keys.
also: [af, fy]
scripts: [Latn]
endings: [s, je, tje]
particles: [van, de, den, der, ten, ter]
