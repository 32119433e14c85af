paths:
  /admin/site:
    get:
      tags: [Curation]
      operationId: getSite
      summary: The site's name, texts and language
      responses:
        "200": {$ref: "#/components/responses/Site"}
    put:
      tags: [Curation]
      operationId: changeSite
      summary: Change them. What is left out stays as it is
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Site"}}}
      responses:
        "200": {$ref: "#/components/responses/Site"}
  /admin/site/logo:
    put:
      tags: [Curation]
      operationId: setLogo
      summary: Set the logo, a PNG, JPEG, GIF or WebP picture of up to 512 kB
      requestBody:
        required: true
        content: {"image/*": {schema: {type: string, format: binary}}}
      responses:
        "200": {$ref: "#/components/responses/Site"}
    delete:
      tags: [Curation]
      operationId: removeLogo
      summary: Remove the logo
      responses:
        "200": {$ref: "#/components/responses/Site"}
  /admin/tokens:
    get:
      tags: [Curation]
      operationId: listTokens
      summary: The reviewers and curators
      responses:
        "200":
          description: Those whose tokens the store holds
          content:
            application/json:
              schema:
                type: object
                required: [tokens]
                properties:
                  tokens: {type: array, items: {$ref: "#/components/schemas/TokenHolder"}}
    post:
      tags: [Curation]
      operationId: addToken
      summary: Add one
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/TokenHolder"}}}
      responses:
        "201":
          description: The holder, with the token
          content: {application/json: {schema: {$ref: "#/components/schemas/TokenHolder"}}}
  /admin/tokens/{name}:
    delete:
      tags: [Curation]
      operationId: revokeToken
      summary: Revoke one
      parameters: [{name: name, in: path, required: true, schema: {type: string}, example: rita}]
      responses:
        "204": {description: Revoked}
        "409": {description: It is the last curator's}
components:
  responses:
    Site:
      description: The settings
      content: {application/json: {schema: {$ref: "#/components/schemas/Site"}}}
  schemas:
    Site:
      type: object
      properties:
        name: {type: string, maxLength: 120}
        about: {type: string, description: Plain text}
        contact: {type: string, description: Plain text}
        language: {type: string, description: For visitors whose browser asks for none that the site has}
        logo: {type: string, readOnly: true, description: Its path}
        languages: {type: object, readOnly: true, additionalProperties: {type: string}}
    TokenHolder:
      type: object
      required: [name, role]
      properties:
        name: {type: string}
        role: {type: string, enum: [curator, reviewer]}
        created: {type: string, format: date-time, readOnly: true}
        token: {type: string, readOnly: true, description: Shown only when it is made}
