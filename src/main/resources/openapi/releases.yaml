paths:
  /health:
    get:
      tags: [Operation]
      operationId: health
      summary: Whether the server is ready
      responses:
        "200":
          description: Ready. `release` is null until one is published.
          content:
            application/json:
              schema:
                type: object
                required: [status, readOnly]
                properties:
                  status: {type: string, enum: [ok, damaged]}
                  release: {type: [string, "null"]}
                  readOnly: {type: boolean}
                  damaged: {type: array, items: {type: string}, description: The damaged releases}
                  replication:
                    type: string
                    enum: [current, behind, conflict]
                    description: How a server with --mirror or --follow stands to its bucket
        "503": {description: "Still starting, the current release is damaged, or a replica is not current"}
  /$/ping:
    get:
      tags: [Operation]
      operationId: ping
      summary: Whether Fuseki listens
      responses:
        "200":
          description: The server's time.
          content:
            text/plain: {}
  /releases:
    get:
      tags: [Releases]
      operationId: listReleases
      summary: List the releases, newest first
      description: With a curator's token, also the staged, restricted and withdrawn ones.
      parameters:
        - $ref: "#/components/parameters/CatalogFormat"
      responses:
        "200":
          description: The list, or a DCAT catalogue
          content:
            application/json:
              schema:
                type: object
                required: [current, releases]
                properties:
                  current: {type: [string, "null"]}
                  releases: {type: array, items: {$ref: "#/components/schemas/Release"}}
            text/turtle: {}
            application/n-triples: {}
            application/ld+json: {}
  /releases/{id}:
    get:
      tags: [Releases]
      operationId: describeRelease
      summary: One release, with its endpoint, dumps and quality figures
      parameters:
        - $ref: "#/components/parameters/StoredRelease"
        - $ref: "#/components/parameters/CatalogFormat"
      responses:
        "200":
          description: The release, or its DCAT description
          content:
            application/json:
              schema:
                allOf:
                  - $ref: "#/components/schemas/Release"
                  - type: object
                    required: [sparql, dumps, quality]
                    properties:
                      sparql: {type: string, description: The address of its own endpoint}
                      quality: {type: object}
                      dumps:
                        type: array
                        items:
                          type: object
                          required: [format, mediaType, url, bytes, sha256]
                          properties:
                            format: {type: string, enum: [ttl, nt, jsonld]}
                            mediaType: {type: string}
                            url: {type: string}
                            bytes: {type: integer}
                            sha256: {type: string}
            text/turtle: {}
            application/n-triples: {}
            application/ld+json: {}
        "401": {description: It shows recordings that were restricted later, and needs a curator's token}
        "404": {description: There is no such release, or it is staged}
        "410": {description: It was withdrawn}
  /releases/{id}/quality:
    get:
      tags: [Releases]
      operationId: releaseQuality
      summary: The quality figures of a release
      parameters: [{$ref: "#/components/parameters/StoredRelease"}]
      responses:
        "200": {description: The figures, content: {application/json: {schema: {type: object}}}}
  /releases/{id}/dump.ttl:
    get:
      tags: [Releases]
      operationId: dumpTurtle
      summary: Download a release as Turtle
      parameters: [{$ref: "#/components/parameters/StoredRelease"}]
      responses:
        "200": {description: The same bytes every time, content: {text/turtle: {}}}
        "206": {description: The bytes that Range asks for}
  /releases/{id}/dump.nt:
    get:
      tags: [Releases]
      operationId: dumpTriples
      summary: Download a release as N-Triples
      parameters: [{$ref: "#/components/parameters/StoredRelease"}]
      responses:
        "200": {description: The same bytes every time, content: {application/n-triples: {}}}
        "206": {description: The bytes that Range asks for}
  /releases/{id}/dump.jsonld:
    get:
      tags: [Releases]
      operationId: dumpJsonLd
      summary: Download a release as JSON-LD
      parameters: [{$ref: "#/components/parameters/StoredRelease"}]
      responses:
        "200": {description: The same bytes every time, content: {application/ld+json: {}}}
        "206": {description: The bytes that Range asks for}
components:
  parameters:
    StoredRelease:
      {name: id, in: path, required: true, description: The id of a release, schema: {type: string}}
    CatalogFormat:
      name: format
      in: query
      description: Takes precedence over Accept
      schema: {type: string, enum: [json, ttl, nt, jsonld]}
  schemas:
    Release:
      type: object
      description: A withdrawn release keeps only its id, status and times.
      required: [id, status, loaded]
      properties:
        id: {type: string}
        status: {type: string, enum: [current, published, staged, restricted, withdrawn]}
        loaded: {type: string, format: date-time}
        published: {type: string, format: date-time}
        withdrawn: {type: string, format: date-time}
        draft: {type: boolean, description: "Staged by the Releases page, and cleared unless it is published or kept"}
        restrictedBy: {type: string, description: The later release that closed it to the public}
        hash: {type: string}
        profile: {type: string}
        base: {type: string}
        title: {type: string}
        description: {type: string}
        creator: {type: string}
        publisher: {type: string}
        license: {type: string}
        issued: {type: string}
        triples: {type: integer}
        records: {type: integer}
