abbreviation: AT
title: Aarne–Thompson index of folktale types
iri: https://eugeniavd.github.io/magic_tagger/rdf/ontology#AT_Scheme
prefixes: [AaTh, AaT, АТ]
numbered: true
