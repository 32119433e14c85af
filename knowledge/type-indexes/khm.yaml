abbreviation: KHM
title: Kinder- und Hausmärchen of the Brothers Grimm
iri: https://eugeniavd.github.io/magic_tagger/rdf/ontology#KHM_Scheme
prefixes: [Grimm]
