abbreviation: ATU
title: Aarne–Thompson–Uther index of international folktale types
iri: https://eugeniavd.github.io/magic_tagger/rdf/ontology#ATU_Scheme
prefixes: [АТУ, АТU]
numbered: true
