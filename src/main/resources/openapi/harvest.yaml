paths:
  /oai:
    get:
      tags: [Harvesting]
      operationId: harvest
      summary: OAI-PMH 2.0, in oai_dc and, for folktales, isebel
      parameters:
        - name: verb
          in: query
          required: true
          example: Identify
          schema:
            type: string
            enum: [Identify, ListMetadataFormats, ListSets, ListIdentifiers, ListRecords, GetRecord]
        - {name: metadataPrefix, in: query, schema: {type: string, enum: [oai_dc, isebel]}}
        - {name: identifier, in: query, schema: {type: string}}
        - {name: from, in: query, schema: {type: string}}
        - {name: until, in: query, schema: {type: string}}
        - {name: set, in: query, schema: {type: string}}
        - {name: resumptionToken, in: query, schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/Harvest"}
    post:
      tags: [Harvesting]
      operationId: harvestByPost
      summary: The same, with the arguments in a form
      requestBody: {content: {application/x-www-form-urlencoded: {schema: {type: object}}}}
      responses:
        "200": {$ref: "#/components/responses/Harvest"}
  /sitemap.xml:
    get:
      tags: [Harvesting]
      operationId: sitemap
      summary: The addresses of the current release's pages or, if they are many, an index of sitemaps
      parameters:
        - {name: page, in: query, schema: {type: integer, minimum: 1}}
      responses:
        "200": {description: A sitemap, content: {application/xml: {}}}
  /robots.txt:
    get:
      tags: [Harvesting]
      operationId: robots
      summary: What crawlers are asked to leave alone
      responses:
        "200": {description: The rules, content: {text/plain: {}}}
  /.well-known/void:
    get:
      tags: [Harvesting]
      operationId: void
      summary: The current release in VoID
      responses:
        "200":
          description: Its description
          content:
            text/turtle: {}
            application/ld+json: {}
            application/n-triples: {}
            application/rdf+xml: {}
components:
  responses:
    Harvest: {description: "The answer, or one of the protocol's errors", content: {text/xml: {}}}
