paths:
  /search:
    get:
      tags: [Search]
      operationId: search
      summary: Search records by text and facets
      description: >-
        Each facet that `/profile` lists is a parameter too, such as `type=707`. Repeat it for
        "any of"; different facets must all match. The value `_none` chooses the records that lack
        the facet. A facet's counts ignore its own selection.
      parameters:
        - {name: q, in: query, description: 'Words that must all occur. "Quotes" make a phrase, word* a prefix, -word excludes, and OR gives a choice', schema: {type: string}}
        - name: filters
          in: query
          description: Facet names and their values
          style: form
          explode: true
          schema: {type: object, additionalProperties: {type: string}}
          example: {}
        - {name: from, in: query, description: The first year, schema: {type: integer, minimum: 0, maximum: 9999}}
        - {name: to, in: query, description: The last year, schema: {type: integer, minimum: 0, maximum: 9999}}
        - {name: bbox, in: query, description: "An area in degrees: west,south,east,north", schema: {type: string}}
        - {name: texts, in: query, description: Give a download the long texts too, schema: {type: boolean, default: false}}
        - {name: sort, in: query, description: One of the profile's sorts; a minus sign in front reverses it, schema: {type: string, default: relevance}}
        - {name: page, in: query, schema: {type: integer, minimum: 1, default: 1}}
        - {name: size, in: query, schema: {type: integer, minimum: 0, maximum: 1000, default: 20}}
        - {name: facet, in: query, description: Count only these facets, schema: {type: array, items: {type: string}}}
        - {name: facetPage, in: query, schema: {type: integer, minimum: 1, default: 1}}
        - {name: facetSize, in: query, schema: {type: integer, minimum: 0, maximum: 10000, default: 20}}
        - {name: facetPrefix, in: query, description: List only facet values with a word that starts so, schema: {type: string}}
        - {name: format, in: query, description: "`csv` and `xlsx` download all hits; `sparql` gives the selection as a query; `geojson` and `years` count it by place and by year", schema: {type: string, enum: [json, csv, xlsx, sparql, geojson, years], default: json}}
        - {name: release, in: query, description: The id of a release; by default the current one, schema: {type: string}}
      responses:
        "200":
          description: One page of hits, and the facets' counts
          content:
            application/json:
              schema: {$ref: "#/components/schemas/SearchResult"}
            application/geo+json: {}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
            application/sparql-query: {}
        "400": {description: A parameter is unknown or has a wrong value}
  /similar:
    get:
      tags: [Search]
      operationId: similar
      summary: The records whose texts are nearest to one record's
      description: A restricted record has none, and is never among them.
      parameters:
        - {name: id, in: query, required: true, schema: {type: string}, example: lake_1_3_1}
        - {name: size, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 10}}
        - {name: release, in: query, description: The id of a release; by default the current one, schema: {type: string}}
      responses:
        "200":
          description: The nearest first
          content:
            application/json:
              schema:
                type: object
                required: [release, id, items]
                properties:
                  release: {type: string}
                  id: {type: string}
                  languages: {type: array, description: As in a search}
                  items:
                    type: array
                    items:
                      type: object
                      description: A hit of a search, with two more members
                      required: [id, label, score, sharedWords]
                      properties:
                        score: {type: number, minimum: 0, maximum: 1}
                        sharedWords: {type: array, items: {type: string}}
        "404": {description: The release has no such record}
        "503": {description: The texts are still being read}
  /profile:
    get:
      tags: [Search]
      operationId: getProfile
      summary: Describe the model that is served
      parameters:
        - {name: release, in: query, description: The id of a release; by default the current one, schema: {type: string}}
      responses:
        "200":
          description: What records are called, and their facets, fields and sorts
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Profile"}
components:
  schemas:
    SearchResult:
      type: object
      required: [release, total, page, size, items, facets, facetTotals]
      properties:
        release: {type: string}
        total: {type: integer}
        page: {type: integer}
        size: {type: integer}
        items: {type: array, items: {$ref: "#/components/schemas/Hit"}}
        languages:
          description: For each hit in turn, the language of its `label` and of each text field, where that is known
          type: array
          items: {type: object, additionalProperties: {type: string}}
        facets:
          type: object
          additionalProperties: {type: array, items: {$ref: "#/components/schemas/FacetCount"}}
        facetTotals:
          type: object
          description: How many values each facet has on all its pages
          additionalProperties: {type: integer}
    Hit:
      type: object
      description: Besides these members, a hit has one for each shown field of the profile.
      required: [id, label, snippets]
      properties:
        iri: {type: string, description: Absent if the record is a blank node}
        id: {type: string}
        label: {type: string}
        snippets: {type: array, items: {$ref: "#/components/schemas/Snippet"}}
      additionalProperties:
        type: array
        items:
          type: object
          required: [value]
          properties:
            value: {type: string}
            label: {type: string, description: Absent for plain text}
            iri: {type: string}
            otherScript: {type: string, description: Its name in another script than the label's}
    Snippet:
      type: object
      required: [field, text, highlights]
      properties:
        field: {type: string, description: "The name of a field, or `label`"}
        text: {type: string, description: "Plain text, never HTML"}
        highlights:
          type: array
          description: The words found, as arguments for JavaScript's `text.slice`
          items:
            type: object
            required: [start, end]
            properties:
              start: {type: integer}
              end: {type: integer}
    FacetCount:
      type: object
      required: [value, label, count, selected]
      properties:
        value: {type: string}
        label: {type: string}
        iri: {type: string}
        otherScript: {type: string}
        count: {type: integer}
        selected: {type: boolean}
    Profile:
      type: object
      required: [release, name, title, base, prefixes, recordClasses, recordNoun, recordsNoun, features, facets, fields, sorts]
      properties:
        release: {type: string}
        name: {type: string}
        title: {type: string}
        base: {type: string}
        prefixes: {type: object, additionalProperties: {type: string}}
        recordClasses: {type: array, items: {type: string}}
        recordNoun: {type: string}
        recordsNoun: {type: string}
        located: {type: boolean, description: Whether any record has coordinates}
        features: {type: array, items: {type: string}}
        facets:
          type: array
          items:
            type: object
            required: [name, label, chart, ordered]
            properties:
              name: {type: string}
              label: {type: string}
              chart: {type: boolean}
              person: {type: boolean}
              place: {type: boolean}
              ordered: {type: boolean, description: Values come in their own order and not by count}
        fields:
          type: array
          items:
            type: object
            required: [name, label, shown, text]
            properties:
              name: {type: string}
              label: {type: string}
              shown: {type: boolean, description: Part of each hit}
              text: {type: boolean, description: "Searched by `q`"}
        sorts: {type: array, items: {type: string}}
        years:
          type: object
          required: [from, to]
          properties:
            from: {type: integer}
            to: {type: integer}
