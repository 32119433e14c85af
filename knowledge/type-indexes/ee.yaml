abbreviation: Ee
title: Estonian folktale types
iri: https://eugeniavd.github.io/magic_tagger/rdf/ontology#EE_Scheme
prefixes: [ЕЕ]
numbered: true
