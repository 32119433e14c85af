# The RDF is in the earlier folktale model, and was upgraded to the current one. Its resources now
# have IRIs under the release's base; each recording keeps its former IRI as dcterms:replaces.

PREFIX crm:      <http://www.cidoc-crm.org/cidoc-crm/>
PREFIX dcmitype: <http://purl.org/dc/dcmitype/>
PREFIX dcterms:  <http://purl.org/dc/terms/>
PREFIX foaf:     <http://xmlns.com/foaf/0.1/>
PREFIX locrel:   <http://id.loc.gov/vocabulary/relators/>
PREFIX old:      <https://github.com/eugeniavd/magic_tagger/rdf/ontology/#>
PREFIX prov:     <http://www.w3.org/ns/prov#>
PREFIX rdf:      <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
PREFIX rdfs:     <http://www.w3.org/2000/01/rdf-schema#>
PREFIX rft:      <https://eugeniavd.github.io/magic_tagger/rdf/ontology#>
PREFIX step:     <urn:talegraph:upgrade:>
PREFIX xsd:      <http://www.w3.org/2001/XMLSchema#>

# For a while the earlier terms were written in today's namespace. They go back to their own.
DELETE { ?s ?p ?o }
INSERT { ?s ?earlierProperty ?earlierObject }
WHERE {
  { SELECT ?tale WHERE { ?tale a rft:Tale FILTER NOT EXISTS { [] a rft:TaleRecording } } LIMIT 1 }
  ?s ?p ?o
  FILTER (STRSTARTS(STR(?p), STR(rft:)) || (isIRI(?o) && STRSTARTS(STR(?o), STR(rft:))))
  BIND (IF(STRSTARTS(STR(?p), STR(rft:)), IRI(CONCAT(STR(old:), STRAFTER(STR(?p), "#"))), ?p) AS ?earlierProperty)
  BIND (IF(?p = rdf:type && STRSTARTS(STR(?o), STR(rft:)), IRI(CONCAT(STR(old:), STRAFTER(STR(?o), "#"))), ?o)
    AS ?earlierObject)
} ;

# Note where each earlier IRI moves. The first pattern spares current data a scan of the graph.
INSERT { ?former step:movesTo ?moved }
WHERE {
  {
    SELECT ?class WHERE {
      VALUES ?class { old:Tale old:TaleType old:Genre old:Narrator old:Collector }
      [] a ?class
    }
    LIMIT 1
  }
  { ?former ?p ?o } UNION { ?s ?former ?o } UNION { ?s ?p ?former }
  FILTER (isIRI(?former))
  FILTER (STRSTARTS(STR(?former), "https://github.com/eugeniavd/magic_tagger/rdf/")
    || REGEX(STR(?former), "^https://eugeniavd[.]github[.]io/magic_tagger/rdf/(data/|tale/|ontology#((ATU|SUS|EE)_[0-9]|genre_))"))
  BIND (REPLACE(STRAFTER(STR(?former), "/magic_tagger/rdf/"), "^data/", "") AS ?path)
  BIND (IF(STRSTARTS(?path, "ontology"), STRAFTER(?path, "#"), "") AS ?term)
  BIND (IRI(
    IF(?term = "Tale", STR(rft:TaleRecording),
    IF(?term = "Volume", STR(dcterms:BibliographicResource),
    IF(?term = "Narrator" || ?term = "Collector", STR(foaf:Person),
    IF(REGEX(?term, "^(ATU|SUS|EE)_[0-9]"),
      CONCAT("taleType/", LCASE(STRBEFORE(?term, "_")), "/", REPLACE(STRAFTER(?term, "_"), "_", "-")),
    IF(STRSTARTS(?term, "genre_"), CONCAT("genre/", STRAFTER(?term, "_")),
    IF(?term != "", CONCAT(STR(rft:), ?term),
    IF(STRSTARTS(?path, "tale/"), CONCAT("TaleRecording/", STRAFTER(?path, "/")),
    IF(REGEX(?path, "^(person|collection|taleType)/"), REPLACE(REPLACE(?path, "_", "-"), "[*]", "-star"),
    ?path))))))))) AS ?moved)
} ;

# A tale becomes a recording and its content.
INSERT {
  ?tale a crm:E33_Linguistic_Object ;
    dcterms:identifier ?id ;
    prov:wasDerivedFrom ?content ;
    step:key ?key .
  ?content a rft:TaleContent, crm:E28_Conceptual_Object .
}
WHERE {
  ?tale a old:Tale
  OPTIONAL { ?tale dcterms:identifier ?stated }
  BIND (COALESCE(?stated, REPLACE(STR(?tale), "^.*[/#]", "")) AS ?id)
  BIND (ENCODE_FOR_URI(STR(?id)) AS ?key)
  BIND (IRI(CONCAT("taleContent/", ?key)) AS ?content)
} ;

DELETE { ?tale ?link ?type }
INSERT { ?content dcterms:subject ?type }
WHERE {
  VALUES ?link { old:hasTaleType old:hasATUType }
  ?tale ?link ?type ; step:key ?key
  BIND (IRI(CONCAT("taleContent/", ?key)) AS ?content)
} ;

# A role was a property and a class; now it is an attribution.
DELETE { ?tale ?link ?person }
INSERT {
  ?tale prov:wasAttributedTo ?person ; prov:qualifiedAttribution ?attribution .
  ?attribution a prov:Attribution ; prov:agent ?person ; prov:hadRole ?role .
  ?person a prov:Agent, foaf:Person .
}
WHERE {
  VALUES (?link ?role ?code) { (old:narrator locrel:nrt "nrt") (old:collector locrel:col "col") }
  ?tale ?link ?person ; step:key ?key
  OPTIONAL { ?person step:movesTo ?moved }
  BIND (REPLACE(STR(COALESCE(?moved, ?person)), "^.*[/#]", "") AS ?id)
  BIND (IF(isIRI(?person),
    IRI(CONCAT("attribution/taleRecording/", ?key, "/", ?code, "/", ?id)),
    BNODE()) AS ?attribution)
} ;

# One dcterms:spatial, to the most exact place, which falls within the parish.
DELETE { ?tale old:recordingPlace ?settlement ; old:recordingParish ?parish }
INSERT {
  ?tale dcterms:spatial ?place .
  ?settlement dcterms:type rft:Settlement ; crm:P89_falls_within ?parish .
  ?parish dcterms:type rft:Parish .
}
WHERE {
  ?tale a old:Tale
  OPTIONAL { ?tale old:recordingPlace ?settlement }
  OPTIONAL { ?tale old:recordingParish ?parish }
  BIND (COALESCE(?settlement, ?parish) AS ?place)
} ;

DELETE { ?tale dcterms:source ?shelfmark }
INSERT { ?tale dcterms:bibliographicCitation ?shelfmark }
WHERE { ?tale a old:Tale ; dcterms:source ?shelfmark FILTER (isLiteral(?shelfmark)) } ;

# Rights were words. Any other value of dcterms:accessRights stays, for the shapes to refuse.
DELETE { ?tale ?property ?words }
INSERT { ?tale dcterms:accessRights ?rights }
WHERE {
  ?tale a old:Tale ; ?property ?words
  FILTER (?property IN (dcterms:accessRights, dcterms:rights) && isLiteral(?words))
  FILTER (REGEX(STR(?words), "^open$|^restricted|anonymi[sz]", "i"))
  BIND (IF(LCASE(STR(?words)) = "open", rft:rights_open, rft:rights_partly_anonymised) AS ?rights)
} ;

INSERT { ?tale dcterms:created ?start }
WHERE {
  ?tale a old:Tale ; prov:wasGeneratedBy/prov:startedAtTime ?start
  FILTER (DATATYPE(?start) IN (xsd:date, xsd:gYearMonth, xsd:gYear))
  FILTER NOT EXISTS { ?tale dcterms:created [] }
} ;

# A recording is part of its volume, and the volume of its collection.
DELETE { ?tale dcterms:isPartOf ?collection }
INSERT { ?volume dcterms:isPartOf ?collection }
WHERE {
  ?tale a old:Tale ; dcterms:isPartOf ?collection, ?volume .
  ?collection a dcterms:Collection .
  ?volume a ?class FILTER (?class IN (dcterms:BibliographicResource, old:Volume))
} ;

INSERT { ?volume rdfs:label ?label }
WHERE {
  ?collection a dcterms:Collection ; step:movesTo [] ; rdfs:label ?name .
  ?volume dcterms:isPartOf ?collection ; dcterms:identifier ?number
  FILTER NOT EXISTS { ?volume a old:Tale }
  FILTER NOT EXISTS { ?volume rdfs:label [] }
  BIND (CONCAT(STR(?name), " ", STR(?number)) AS ?label)
} ;

INSERT { ?volume dcterms:creator ?collector }
WHERE {
  ?tale a old:Tale ; dcterms:isPartOf ?volume ; prov:qualifiedAttribution ?attribution .
  ?attribution prov:hadRole locrel:col ; prov:agent ?collector .
  ?volume a ?class FILTER (?class IN (dcterms:BibliographicResource, old:Volume))
} ;

DELETE { ?collection a dcterms:Collection }
INSERT { ?collection a dcmitype:Collection }
WHERE { ?collection a dcterms:Collection FILTER EXISTS { [] step:movesTo [] } } ;

# Move the IRIs, wherever in a triple they stand.
DELETE { ?s ?p ?former }
INSERT { ?s ?p ?moved }
WHERE { ?former step:movesTo ?moved . ?s ?p ?former FILTER (?p != step:movesTo) } ;

DELETE { ?s ?former ?o }
INSERT { ?s ?moved ?o }
WHERE { ?former step:movesTo ?moved . ?s ?former ?o } ;

INSERT { ?moved dcterms:replaces ?former }
WHERE { ?former step:key [] ; step:movesTo ?moved FILTER (?former != ?moved) } ;

DELETE { ?former ?p ?o }
INSERT { ?moved ?p ?o }
WHERE { ?former step:movesTo ?moved ; ?p ?o } ;

DELETE WHERE { ?former step:movesTo ?moved } ;

DELETE WHERE { ?tale step:key ?key }
