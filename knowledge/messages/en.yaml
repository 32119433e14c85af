# A message is known by its English text. docs/knowledge.md explains the keys.
name: English
