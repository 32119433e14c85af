# The operation of each saved query is made from its file.
paths:
  /queries:
    get:
      tags: [Saved queries]
      operationId: listQueries
      summary: The saved queries, each with its parameters and a call that works
      responses:
        "200":
          description: The queries of the current release's profile
          content:
            application/json:
              schema:
                type: object
                required: [release, queries, findings]
                properties:
                  release: {type: string}
                  queries: {type: array, items: {$ref: "#/components/schemas/SavedQuery"}}
                  findings:
                    type: array
                    description: Broken query files, and decorators that have no effect
                    items: {type: object}

components:
  headers:
    PageLinks:
      description: The first, prev, next and last page, where the result is paged.
      schema: {type: string}
    RowTotal:
      description: The rows on all pages.
      schema: {type: integer}
  schemas:
    FlatRows:
      type: array
      description: One object a row. An unbound column is null.
      items:
        type: object
        additionalProperties: {type: [string, number, boolean, "null"]}
    SavedQuery:
      type: object
      required: [name, summary, tags, form, url, example, formats, parameters, query]
      properties:
        name: {type: string}
        summary: {type: string}
        description: {type: string}
        tags: {type: array, items: {type: string}}
        form: {enum: [select, ask, construct, describe]}
        url: {type: string}
        example: {type: string, description: A call that works on the current release}
        exampleQuery: {type: string, description: The same call as SPARQL that runs as it stands}
        pageSize: {type: integer}
        graphml: {type: object, description: "The columns `source`, `target`, `sourceLabel` and `targetLabel` of an edge list, and `directed`"}
        formats: {type: array, items: {type: string}}
        query: {type: string, description: The text of its file}
        parameters:
          type: array
          items:
            type: object
            required: [name, required, type]
            properties:
              name: {type: string}
              required: {type: boolean}
              type: {type: string}
              description: {type: string}
              default: {type: array, items: {type: string}}
              enum: {type: array, items: {type: string}}
              example: {type: string}
              like: {type: string, description: The facet whose values it takes}
