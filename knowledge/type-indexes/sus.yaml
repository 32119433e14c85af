abbreviation: SUS
title: Comparative index of East Slavic folktale types
iri: https://eugeniavd.github.io/magic_tagger/rdf/ontology#SUS_Scheme
prefixes: [СУС]
numbered: true
