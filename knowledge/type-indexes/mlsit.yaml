abbreviation: MLSIT
title: Migratory Legends, Suggested Irish Types, by Bo Almqvist
iri: https://eugeniavd.github.io/magic_tagger/rdf/ontology#MLSIT_Scheme
