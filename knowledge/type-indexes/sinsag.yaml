abbreviation: SINSAG
title: Dutch legend types, by J. R. W. Sinninghe
iri: https://eugeniavd.github.io/magic_tagger/rdf/ontology#SINSAG_Scheme
