# Forms of names in French. docs/knowledge.md explains the keys.
scripts: [Latn]
endings: [s]
particles: [de, du, des, la, le]
titles: [mme, mlle, madame, monsieur, veuve]
