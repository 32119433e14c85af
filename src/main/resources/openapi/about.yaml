# The head of /openapi.json. Each other file in this folder describes one feature's routes.
# Security and the error response are added to each operation from the table of routes.
openapi: 3.1.0
info:
  title: Talegraph
  version: "1"
  description: >-
    A knowledge-graph server for folklore archives. Each answer names its release in the header
    `Talegraph-Release`. Errors are problem documents (RFC 9457).
  license: {name: Apache-2.0, identifier: Apache-2.0}

tags:
  - name: Search
  - name: Saved queries
  - name: SPARQL
  - name: Linked data
  - name: Releases
  - name: Harvesting
  - name: Classification
  - name: Curation
  - name: Operation

paths:
  /openapi.json:
    get:
      tags: [Operation]
      operationId: getOpenApi
      summary: This document, with the saved queries of the current release
      responses:
        "200":
          description: An OpenAPI 3.1 document
          content:
            application/json:
              schema: {type: object, required: [openapi, info, paths]}

components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: A reviewer's or a curator's token, from `talegraph token add`.
  responses:
    Problem:
      description: What went wrong
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
  schemas:
    Problem:
      type: object
      required: [title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: The cause and what to change}
        findings: {type: array, items: {type: object}}
