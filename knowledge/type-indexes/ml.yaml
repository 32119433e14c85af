abbreviation: ML
title: Migratory Legends, by Reidar Th. Christiansen
iri: https://eugeniavd.github.io/magic_tagger/rdf/ontology#ML_Scheme
