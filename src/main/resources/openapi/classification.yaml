x-feature: classification
paths:
  /classifications:
    get:
      tags: [Classification]
      operationId: listClassifications
      summary: List classifier runs
      description: >-
        `status=review` is the review queue, and `tale` gives the runs of one recording.
        Items leave out `text`, evidence and `reviews`; fetch a run by its id for those.
      parameters:
        - {name: status, in: query, schema: {type: string, enum: [accept, review, by expert]}}
        - {name: band, in: query, schema: {type: string, enum: [high, low]}}
        - {name: source, in: query, description: Who made the final decision, schema: {type: string, enum: [model, expert]}}
        - {name: tale, in: query, description: The id of a recording, schema: {type: string}}
        - {name: type, in: query, description: The code of the final type, schema: {type: string}}
        - {name: model, in: query, description: The id of a model, schema: {type: string}}
        - {name: sort, in: query, schema: {type: string, enum: [newest, oldest, closest], default: newest}, description: "`closest` puts the smallest lead first"}
        - {name: page, in: query, schema: {type: integer, minimum: 1, default: 1}}
        - {name: size, in: query, schema: {type: integer, minimum: 1, maximum: 200, default: 20}}
      responses:
        "200":
          description: One page of runs
          content:
            application/json:
              schema:
                type: object
                required: [total, page, size, items]
                properties:
                  total: {type: integer}
                  page: {type: integer}
                  size: {type: integer}
                  items: {type: array, items: {$ref: "#/components/schemas/Classification"}}
        "400": {description: A parameter is unknown or has a wrong value}
    post:
      tags: [Classification]
      operationId: recordClassification
      summary: Record a run, or a batch of runs as one transaction
      description: >-
        Needs a reviewer's token. The body is a bare prediction, a JSON export, a JSON-LD export,
        Turtle, or a JSON array of the first three. A batch is answered with an array.
      requestBody:
        required: true
        content:
          application/json:
            schema: {oneOf: [{type: object}, {type: array, items: {type: object}}]}
            example:
              id: my_tale_1
              candidates: [{atu: "707", score: 0.82}, {atu: "307", score: 0.19}, {atu: "552", score: 0.17}]
          application/ld+json:
            schema: {type: object}
          text/turtle:
            schema: {type: string}
      responses:
        "201":
          description: At least one run was stored
          content:
            application/json:
              schema:
                oneOf:
                  - $ref: "#/components/schemas/Classification"
                  - {type: array, items: {$ref: "#/components/schemas/Classification"}}
        "200":
          description: Every run was already stored, and nothing was added
          content:
            application/json:
              schema:
                oneOf:
                  - $ref: "#/components/schemas/Classification"
                  - {type: array, items: {$ref: "#/components/schemas/Classification"}}
        "400": {description: The body cannot be parsed}
        "409": {description: Another run has this id}
        "422": {description: "A run breaks a rule; `findings` says which. Nothing was stored"}
  /classifications/{id}:
    get:
      tags: [Classification]
      operationId: getClassification
      summary: One run, as JSON or as a standalone provenance graph
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: format, in: query, description: Overrides the Accept header, schema: {type: string, enum: [json, jsonld, ttl]}}
      responses:
        "200":
          description: The run
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Classification"}
            application/ld+json:
              schema: {type: object}
            text/turtle:
              schema: {type: string}
        "404": {description: There is no such run}
    delete:
      tags: [Classification]
      operationId: eraseClassification
      summary: Erase a run with its reviews
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "204": {description: Erased from every answer and from the disk}
        "404": {description: There is no such run}
  /classifications/{id}/text:
    delete:
      tags: [Classification]
      operationId: eraseClassifiedText
      summary: Erase the text of a run and the passages quoted from it
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "204": {description: Erased from every answer and from the disk}
        "404": {description: The run holds no text}
  /classifications/{id}/reviews/{number}/note:
    delete:
      tags: [Classification]
      operationId: eraseReviewNote
      summary: Erase the note of a review
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: number, in: path, required: true, description: "From 1, the oldest first", schema: {type: integer}}
      responses:
        "204": {description: Erased from every answer and from the disk}
        "404": {description: There is no such note}
  /classifications/{id}/reviews:
    post:
      tags: [Classification]
      operationId: reviewClassification
      summary: Confirm or override a run
      description: Needs a reviewer's token. The model's answer and earlier reviews stay.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [finalATU]
              properties:
                finalATU: {type: string, example: "510A"}
                note: {type: string}
                anchors: {type: array, items: {$ref: "#/components/schemas/TextSpan"}}
                revision:
                  type: integer
                  description: >-
                    The run's `revision` as the reviewer saw it. If someone has decided since, the
                    answer is 409. Without it, the review is added and a finding names the decision
                    that it follows.
      responses:
        "201":
          description: The run with the new review
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Classification"}
        "404": {description: There is no such run}
        "409": {description: Someone else has decided since that revision}
        "422": {description: The type or an anchor is wrong. Nothing was stored}
  /suggest:
    post:
      tags: [Classification]
      operationId: suggest
      summary: The three likeliest tale types for a text
      description: >-
        A text that is empty, too short or in an unknown script gets no candidates and a finding
        that says why. `id` is present only when the run is stored.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                text: {type: string, description: "Required unless `taleId` names a recording that has a text"}
                taleId: {type: string, description: The recording that the text belongs to}
                store: {type: boolean, default: false, description: Keep the run for review. Needs a reviewer's token}
            example:
              text: Старик со старухой слепили из снега девочку. Летом она прыгнула через костёр и растаяла.
      parameters:
        - {name: store, in: query, description: The same as `store` in the body, schema: {type: boolean, default: false}}
      responses:
        "200":
          description: The suggestion
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Classification"}
        "201":
          description: The suggestion, stored
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Classification"}
        "400": {description: The body has no text}
        "503": {description: The suggester is still learning; try again shortly}
  /admin/classify:
    post:
      tags: [Classification]
      operationId: classifyUntyped
      summary: Run the suggester on every untyped recording
      description: Needs a curator's token. A recording that this model has already seen with the same text is passed over.
      parameters:
        - {name: wait, in: query, description: "Accepted, but the answer always waits for the work to end", schema: {type: boolean}}
      responses:
        "200":
          description: What was done
          content:
            application/json:
              schema:
                type: object
                required: [untyped, classified, alreadyClassified, skipped]
                properties:
                  untyped: {type: integer}
                  classified: {type: integer}
                  alreadyClassified: {type: integer}
                  skipped: {type: integer, description: Recordings with too little text to judge}
  /tale-types:
    get:
      tags: [Classification]
      operationId: findTaleTypes
      summary: Look up the current release's ATU types by code or title
      parameters:
        - {name: q, in: query, description: "The start of a code, or words of a title", schema: {type: string}}
        - {name: release, in: query, description: The id of a release; by default the current one, schema: {type: string}}
        - {name: size, in: query, schema: {type: integer, minimum: 1, maximum: 200, default: 20}}
      responses:
        "200":
          description: Matching types, those matched by code first
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required: [code, iri]
                      properties:
                        code: {type: string}
                        iri: {type: string}
                        title: {type: string}
                        definition: {type: string}
  /reviewed-types:
    get:
      tags: [Classification]
      operationId: downloadReviewedTypes
      summary: The latest expert decision for each tale, as a table for the next release
      parameters:
        - {name: format, in: query, schema: {type: string, enum: [csv, xlsx], default: csv}}
      responses:
        "200":
          description: One row for each reviewed tale
          content:
            text/csv:
              schema: {type: string}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
components:
  schemas:
    TextSpan:
      type: object
      description: >-
        A stretch of the run's text. Offsets count Unicode code points from 0, and `end` is
        exclusive. An anchor may be sent without offsets. `quote` is withheld while the recording
        is restricted.
      properties:
        quote: {type: string}
        motif: {type: string, description: "In an anchor, the code of the motif that it shows"}
        function: {type: string, description: "In an anchor, Propp's function: sent by name, key, number or symbol, and given back by key"}
        start: {type: integer}
        end: {type: integer}
    Classification:
      type: object
      required: [taleStatus, confidenceBand, candidates, findings]
      properties:
        id: {type: string}
        iri: {type: string, description: The run in the classification graph}
        taleId: {type: string}
        recording: {type: string, description: "The recording's IRI, if the current release has it"}
        label: {type: string, description: The recording's shelfmark}
        description: {type: string, description: The start of the recording's description}
        title: {type: string, description: The recording's title}
        summary: {type: string, description: "The recording's whole description, which is public even where the text is withheld. Absent in lists"}
        archiveTypes: {type: array, items: {type: string}, description: The ATU types that the archive gives the recording}
        restricted: {type: boolean, description: True when rights withhold the text and every quote}
        created: {type: string, format: date-time}
        model:
          type: object
          properties:
            id: {type: string}
            name: {type: string}
        policy:
          type: object
          description: The thresholds are absent when they are unknown, or when no result can be high.
          properties:
            id: {type: string}
            minScore: {type: number}
            minDelta: {type: number}
        taleStatus: {type: string, enum: [accept, review, by expert]}
        confidenceBand: {type: string, enum: [high, low]}
        deltaTop12: {type: number}
        primaryATU: {type: string}
        modelPrimaryATU: {type: string}
        finalATU: {type: string}
        finalDecisionSource: {type: string, enum: [model, expert]}
        finalExpertNote: {type: string}
        text: {type: string, description: "The text that offsets refer to, where Talegraph holds it"}
        candidates:
          type: array
          items:
            type: object
            required: [rank, code, score]
            properties:
              rank: {type: integer}
              code: {type: string}
              score: {type: number}
              iri: {type: string}
              title: {type: string}
              definition: {type: string}
              words: {type: array, description: "Words that speak for the type, strongest first", items: {$ref: "#/components/schemas/TextSpan"}}
              passages: {type: array, description: "Passages that speak for the type, strongest first", items: {$ref: "#/components/schemas/TextSpan"}}
              similar:
                type: array
                description: The most similar recordings of this type
                items:
                  type: object
                  required: [id]
                  properties:
                    id: {type: string}
                    iri: {type: string}
                    label: {type: string, description: "The shelfmark, or else the id"}
                    description: {type: string}
        revision: {type: integer, description: The number of reviews so far}
        reviews:
          type: array
          description: Oldest first
          items:
            type: object
            required: [finalATU]
            properties:
              finalATU: {type: string}
              reviewer: {type: string}
              at: {type: string, format: date-time}
              note: {type: string}
              anchors: {type: array, items: {$ref: "#/components/schemas/TextSpan"}}
        findings:
          type: array
          items:
            type: object
            required: [severity, message]
            properties:
              severity: {type: string, enum: [error, warning, info]}
              code: {type: string}
              message: {type: string}
