paths:
  /admin/releases:
    post:
      tags: [Curation]
      operationId: uploadRelease
      summary: Upload a release
      parameters:
        - $ref: "#/components/parameters/LoadWait"
        - $ref: "#/components/parameters/LoadActivate"
        - $ref: "#/components/parameters/LoadDryRun"
        - $ref: "#/components/parameters/LoadStrict"
        - name: name
          in: query
          description: >-
            The file name of a body, such as `index.xlsx`, or the name of a set of loose files.
            A release with no id takes its id from it.
          schema: {type: string}
      requestBody:
        required: true
        content:
          application/zip: {schema: {type: string, format: binary}}
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  description: A zip, or the loose files of a release. A `.txt` file is a transcript.
                  type: array
                  items: {type: string, format: binary}
      responses:
        "200": {$ref: "#/components/responses/LoadKeptNothing"}
        "201": {$ref: "#/components/responses/LoadStored"}
        "202": {$ref: "#/components/responses/LoadQueued"}
        "400": {description: The upload is empty or broke off}
        "409": {description: The id names a release with other content}
        "413": {description: The upload is too large}
        "422": {$ref: "#/components/responses/LoadRefused"}
  /admin/reload:
    post:
      tags: [Curation]
      operationId: reloadRelease
      summary: Read again the release that the server was started with
      parameters:
        - $ref: "#/components/parameters/LoadWait"
        - $ref: "#/components/parameters/LoadActivate"
        - $ref: "#/components/parameters/LoadDryRun"
        - $ref: "#/components/parameters/LoadStrict"
      responses:
        "200": {$ref: "#/components/responses/LoadKeptNothing"}
        "201": {$ref: "#/components/responses/LoadStored"}
        "202": {$ref: "#/components/responses/LoadQueued"}
        "409": {description: The id names other content, or the server was started with no release}
        "422": {$ref: "#/components/responses/LoadRefused"}
  /admin/jobs/{id}:
    get:
      tags: [Curation]
      operationId: describeJob
      summary: Follow a load
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - $ref: "#/components/parameters/FindingsFormat"
      responses:
        "200":
          description: The job
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
        "404": {description: Only the latest 100 jobs since the start are kept}
  /admin/releases/{id}/activate:
    post:
      tags: [Curation]
      operationId: activateRelease
      summary: Publish a staged release, or roll back to an earlier one
      parameters:
        - $ref: "#/components/parameters/StoredRelease"
        - name: force
          in: query
          description: Go on although it shows recordings that a later release restricts
          schema: {type: boolean, default: false}
      responses:
        "200":
          description: It is current
          content:
            application/json:
              schema:
                type: object
                required: [current, restricted]
                properties:
                  current: {type: string}
                  restricted:
                    description: The earlier releases that only curators can read from now on
                    type: array
                    items: {type: string}
                  findings:
                    description: The restrictions that it lifts, and what other releases still show
                    type: array
                    items: {$ref: "#/components/schemas/LoadFinding"}
        "409": {description: It shows recordings that a later release restricts}
  /admin/releases/{id}:
    delete:
      tags: [Curation]
      operationId: withdrawRelease
      summary: Withdraw a release and free its disk space
      parameters: [{$ref: "#/components/parameters/StoredRelease"}]
      responses:
        "204": {description: Withdrawn}
        "409": {description: It is the current release}
  /admin/releases/{id}/report:
    get:
      tags: [Curation]
      operationId: releaseReport
      summary: The findings of a release's load
      parameters:
        - $ref: "#/components/parameters/StoredRelease"
        - $ref: "#/components/parameters/FindingsFormat"
      responses:
        "200":
          description: The report
          content: {application/json: {schema: {$ref: "#/components/schemas/LoadReport"}}}
  /admin/audit:
    get:
      tags: [Curation]
      operationId: auditLog
      summary: Who did what and when, newest first
      responses:
        "200":
          description: The log
          content:
            application/json:
              schema:
                type: object
                required: [events]
                properties:
                  events:
                    type: array
                    items:
                      type: object
                      required: [time, actor, action, release]
                      properties:
                        time: {type: string, format: date-time}
                        actor: {type: string}
                        action: {type: string, enum: [load, activate, rollback, restrict, withdraw, repair, erase, discard]}
                        release: {type: string}
                        subject: {type: string, description: What was erased}
  /admin/session:
    get:
      tags: [Curation]
      operationId: session
      summary: Whose token this is
      responses:
        "200":
          description: Its holder
          content:
            application/json:
              schema:
                type: object
                required: [name, role]
                properties:
                  name: {type: string}
                  role: {type: string, enum: [curator, reviewer]}
  /admin/backup:
    get:
      tags: [Operation]
      operationId: backup
      summary: Download a consistent backup of the whole store
      parameters:
        - {name: force, in: query, description: Go on although a file is damaged, schema: {type: boolean, default: false}}
      responses:
        "200": {description: A zip for talegraph restore, content: {application/zip: {}}}
        "503": {description: A file is damaged. The findings name each one}
  /admin/repair:
    post:
      tags: [Operation]
      operationId: repair
      summary: Check every release against its checksums, and rebuild what is damaged
      responses:
        "200":
          description: The releases that were damaged
          content:
            application/json:
              schema:
                type: object
                required: [releases]
                properties:
                  releases:
                    type: array
                    items:
                      type: object
                      required: [release, faults]
                      properties:
                        release: {type: string}
                        faults: {type: array, items: {type: string}}
                        failure: {type: string, description: "Why it is still damaged, and what to do"}
  /metrics:
    get:
      tags: [Operation]
      operationId: metrics
      summary: Metrics for Prometheus
      responses:
        "200": {description: The text exposition format, content: {text/plain: {}}}
components:
  parameters:
    FindingsFormat:
      {name: format, in: query, description: "`xlsx` gives the findings as a workbook", schema: {type: string, enum: [json, xlsx], default: json}}
    LoadWait:
      {name: wait, in: query, description: Answer with the report instead of a job, schema: {type: boolean, default: false}}
    LoadActivate:
      {name: activate, in: query, description: "`false` stages it for curators", schema: {type: boolean, default: true}}
    LoadDryRun:
      {name: dryRun, in: query, description: Report the findings and the diff and keep nothing, schema: {type: boolean, default: false}}
    LoadStrict:
      {name: strict, in: query, description: Refuse it for a warning too, schema: {type: boolean, default: false}}
  responses:
    LoadQueued:
      description: Queued. `Location` is the job.
      content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
    LoadStored:
      description: Published or staged
      content: {application/json: {schema: {$ref: "#/components/schemas/LoadReport"}}}
    LoadKeptNothing:
      description: A dry run, or a release that the store already holds
      content: {application/json: {schema: {$ref: "#/components/schemas/LoadReport"}}}
    LoadRefused:
      description: Refused. A problem document with the report's other fields.
      content: {application/problem+json: {}}
  schemas:
    Job:
      type: object
      required: [id, status, stage, progress, done, total]
      properties:
        id: {type: string}
        status: {type: string, enum: [queued, running, succeeded, refused, failed]}
        stage: {type: string, enum: [queued, reading, mapping, validating, writing, publishing, done]}
        progress: {type: number, minimum: 0, maximum: 1, description: Over the whole load}
        done: {type: integer, description: Steps done of this stage}
        total: {type: integer, description: Steps of this stage; 0 if unknown}
        report: {$ref: "#/components/schemas/LoadReport"}
        problem: {type: object, description: "Why a job failed, as a problem document"}
    LoadReport:
      type: object
      required: [release, accepted, status, triples, groups, findings]
      properties:
        release: {type: string}
        accepted: {type: boolean}
        status: {type: string, enum: [refused, valid, unchanged, repaired, staged, published]}
        triples: {type: integer}
        groups:
          description: One entry for each cause, with its full count and its first message
          type: array
          items:
            type: object
            required: [severity, code, count, message]
            properties:
              severity: {type: string, enum: [error, warning, info]}
              code: {type: string}
              count: {type: integer}
              message: {type: string}
        findings:
          description: Up to 1,000 of each cause
          type: array
          items: {$ref: "#/components/schemas/LoadFinding"}
        diff: {type: object, description: "In a dry run, the first 100 changes from the current release"}
    LoadFinding:
      type: object
      required: [severity, code, message]
      properties:
        severity: {type: string, enum: [error, warning, info]}
        code: {type: string}
        message: {type: string}
        file: {type: string}
        row: {type: integer}
        column: {type: string}
        value: {type: string}
        focus: {type: string}
