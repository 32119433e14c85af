paths:
  /sparql:
    get:
      tags: [SPARQL]
      operationId: querySparql
      summary: Query the current release
      description: With no `query`, the answer is the service description.
      parameters:
        - $ref: "#/components/parameters/SparqlQuery"
        - $ref: "#/components/parameters/SparqlDefaultGraph"
        - $ref: "#/components/parameters/SparqlNamedGraph"
        - $ref: "#/components/parameters/SparqlFormat"
        - $ref: "#/components/parameters/SparqlTimeout"
        - {name: release, in: query, description: "The id of a release, to query as its own endpoint does", schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/SparqlResult"}
    post:
      tags: [SPARQL]
      operationId: postSparql
      summary: Query the current release with a long query
      requestBody: {$ref: "#/components/requestBodies/SparqlQuery"}
      responses:
        "200": {$ref: "#/components/responses/SparqlResult"}

  /releases/{id}/sparql:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
    get:
      tags: [SPARQL]
      operationId: queryRelease
      summary: Query one release, whose answers never change
      description: It takes what `/sparql` takes, and has no named graph.
      parameters:
        - $ref: "#/components/parameters/SparqlQuery"
        - $ref: "#/components/parameters/SparqlFormat"
        - $ref: "#/components/parameters/SparqlTimeout"
      responses:
        "200": {$ref: "#/components/responses/SparqlResult"}
    post:
      tags: [SPARQL]
      operationId: postToRelease
      summary: Query one release with a long query
      requestBody: {$ref: "#/components/requestBodies/SparqlQuery"}
      responses:
        "200": {$ref: "#/components/responses/SparqlResult"}

components:
  parameters:
    SparqlQuery:
      name: query
      in: query
      schema: {type: string}
      example: SELECT ?class (COUNT(*) AS ?members) { ?s a ?class } GROUP BY ?class
    SparqlDefaultGraph:
      {name: default-graph-uri, in: query, schema: {type: array, items: {type: string}}}
    SparqlNamedGraph:
      {name: named-graph-uri, in: query, schema: {type: array, items: {type: string}}}
    SparqlFormat:
      name: format
      in: query
      description: Takes the place of the Accept header.
      schema:
        type: string
        enum: [json, flat, xml, csv, tsv, xlsx, excel-csv, ttl, jsonld, nt, rdf]
    SparqlTimeout:
      name: timeout
      in: query
      description: Seconds. It can only lower the server's limit.
      schema: {type: number, minimum: 0}
  requestBodies:
    SparqlQuery:
      required: true
      content:
        application/sparql-query:
          schema: {type: string}
          example: ASK { ?s ?p ?o }
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [query]
            properties:
              query: {type: string}
  responses:
    SparqlResult:
      description: The whole result. A query that passes a limit gets an error instead.
      content:
        application/sparql-results+json:
          schema: {$ref: "#/components/schemas/SparqlResults"}
        application/sparql-results+xml: {}
        text/csv: {}
        text/tab-separated-values: {}
        text/turtle: {}
        application/ld+json: {}
        application/n-triples: {}
        application/rdf+xml: {}
  schemas:
    SparqlResults:
      type: object
      description: SPARQL 1.1 Query Results JSON
      required: [head]
      properties:
        head:
          type: object
          properties:
            vars: {type: array, items: {type: string}}
        boolean: {type: boolean}
        results:
          type: object
          required: [bindings]
          properties:
            bindings:
              type: array
              items:
                type: object
                additionalProperties:
                  type: object
                  required: [type, value]
                  properties:
                    type: {enum: [uri, literal, bnode, triple]}
                    datatype: {type: string}
                    xml:lang: {type: string}
