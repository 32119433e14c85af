paths:
  /releases/{a}/diff/{b}:
    get:
      tags: [Releases]
      operationId: diffReleases
      summary: Show what changed from one release to another
      description: Each list is paged by itself, in id order. The `Link` header names the other pages.
      parameters:
        - {name: a, in: path, required: true, description: The id of the earlier release, schema: {type: string}}
        - {name: b, in: path, required: true, description: The id of the later release, schema: {type: string}}
        - {name: page, in: query, schema: {type: integer, minimum: 1, default: 1}}
        - {name: size, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 500}}
      responses:
        "200":
          description: One page of the diff
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Diff"}
        "401": {description: One of the releases is for curators only}
        "404": {description: There is no such release}
        "410": {description: One of the releases was withdrawn}
components:
  schemas:
    Diff:
      type: object
      required: [counts, page, size, pages, added, removed, changed, related]
      properties:
        counts:
          type: object
          description: The full length of each list
          required: [added, removed, changed, related]
          additionalProperties: {type: integer}
        page: {type: integer}
        size: {type: integer}
        pages: {type: integer}
        added: {type: array, items: {$ref: "#/components/schemas/Difference"}}
        removed: {type: array, items: {$ref: "#/components/schemas/Difference"}}
        changed: {type: array, items: {$ref: "#/components/schemas/Difference"}}
        related:
          type: array
          description: Changes to the people, places and the like that records of both releases point to
          items: {$ref: "#/components/schemas/Difference"}
    Difference:
      type: object
      required: [id, label]
      properties:
        id: {type: string}
        iri: {type: string}
        label: {type: string}
        changes:
          type: array
          items:
            type: object
            required: [field, label, old, new, oldLabels, newLabels]
            properties:
              field: {type: string, description: "A field of the profile, or else a property"}
              label: {type: string}
              old: {type: array, items: {type: string}}
              new: {type: array, items: {type: string}}
              oldLabels: {type: array, items: {type: string}}
              newLabels: {type: array, items: {type: string}}
