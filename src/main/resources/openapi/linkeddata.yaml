paths:
  /rdf/{path}:
    get:
      tags: [Linked data]
      operationId: getResource
      summary: Describe the resource whose IRI is the release's base followed by the path
      description: >-
        The description holds the resource's statements, its blank nodes, parts and hash IRIs, and
        up to 500 links to it. If there are more, a `Link` header names the next page.
        The path `ontology` gives the vocabulary.
      parameters:
        - {name: path, in: path, required: true, example: ontology, schema: {type: string}}
        - {name: format, in: query, description: "Overrides `Accept`. `ris` and `bibtex` give a citation", schema: {type: string, enum: [ttl, jsonld, nt, rdf, html, ris, bibtex]}}
        - {name: page, in: query, schema: {type: integer, minimum: 1, default: 1}}
        - {name: release, in: query, description: The id of a release; by default the current one, schema: {type: string}}
      responses:
        "200":
          description: The description
          content:
            text/turtle: {}
            application/ld+json: {}
            application/n-triples: {}
            application/rdf+xml: {}
            text/html: {}
        "404": {description: Nothing is said about the resource}
        "406": {description: None of the accepted types is offered}
  /data:
    get:
      tags: [Linked data]
      operationId: getGraph
      summary: Fetch a whole graph by the Graph Store Protocol
      description: >-
        With neither `default` nor `graph`, TriG and N-Quads give all graphs, and the other
        formats the default graph.
      parameters:
        - {name: default, in: query, allowEmptyValue: true, description: Asks for the release's graph, schema: {type: string}}
        - {name: graph, in: query, description: The IRI of a named graph, schema: {type: string}}
        - {name: format, in: query, description: Overrides `Accept`, schema: {type: string, enum: [ttl, jsonld, nt, trig, nq]}}
        - {name: release, in: query, description: The id of a release; by default the current one, schema: {type: string}}
      responses:
        "200":
          description: The graph
          content:
            text/turtle: {}
            application/ld+json: {}
            application/n-triples: {}
            application/trig: {}
            application/n-quads: {}
        "404": {description: There is no such graph}
        "406": {description: None of the accepted types is offered}
