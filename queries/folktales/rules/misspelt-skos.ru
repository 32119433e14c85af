# The skos: prefix pointed at a web page about SKOS. Its terms were upgraded to the real namespace,
# http://www.w3.org/2004/02/skos/core#; correct the prefix in the file.

PREFIX skos:     <http://www.w3.org/2004/02/skos/core#>
PREFIX page:     <https://www.w3.org/2009/08/skos-reference/skos.html>

DELETE { ?concept ?wrong ?value }
INSERT { ?concept ?right ?value }
WHERE {
  VALUES (?wrong ?right) {
    (page:prefLabel skos:prefLabel)
    (page:altLabel skos:altLabel)
    (page:notation skos:notation)
    (page:definition skos:definition)
    (page:inScheme skos:inScheme)
    (page:broader skos:broader)
    (page:narrower skos:narrower)
    (page:related skos:related)
    (page:topConceptOf skos:topConceptOf)
    (page:hasTopConcept skos:hasTopConcept)
  }
  ?concept ?wrong ?value
} ;

DELETE { ?concept a ?wrong }
INSERT { ?concept a ?right }
WHERE {
  VALUES (?wrong ?right) {
    (page:Concept skos:Concept)
    (page:ConceptScheme skos:ConceptScheme)
  }
  ?concept a ?wrong
}
