openapi: 3.1.0
info:
  title: Tapis v2 file permissions
  version: 2.2.27
  description: |
    Who may read, write and execute a file or directory, plus the few neighbouring routes on which
    those permissions take effect.

    The API has two profiles, and each answer below lists both forms. `guide` answers with bare
    bodies, as the samples of the "File permissions" guide do. `service` wraps a success in an
    envelope, as the real service does, unless `naked=true` is given.

    HEAD works wherever GET does. Any other method that a route does not list gets 405, with an
    `Allow` header and an `Error` body, and a compressed body gets 415.

    This description has not been checked against a live Tapis tenant.
servers:
  - url: http://127.0.0.1:4020
    description: tapis-pems serve
security:
  - bearer: []
tags:
  - name: permissions
    description: List, grant and revoke. GET needs READ on the item; POST and DELETE need WRITE.
  - name: files
    description: The routes that permissions guard. Their schemas show answers without `filter`.
  - name: systems
    description: Systems and their roles. A manager is a tenant admin, or an OWNER or ADMIN of a private system.
  - name: accounts
    description: Profiles and tokens.

paths:
  /files/v2/pems/system/{systemId}/{path}:
    parameters: &onSystem
      - $ref: "#/components/parameters/systemId"
      - $ref: "#/components/parameters/path"
      - $ref: "#/components/parameters/pretty"
      - $ref: "#/components/parameters/naked"
      - $ref: "#/components/parameters/filter"
    get:
      operationId: listPermissions
      summary: List the permissions on an item, or those of one user
      tags: [permissions]
      parameters: &listParameters
        - $ref: "#/components/parameters/username"
        - $ref: "#/components/parameters/usernameEq"
        - $ref: "#/components/parameters/permissionEq"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses: &listResponses
        "200": { $ref: "#/components/responses/Listed" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooMany" }
    post:
      operationId: grantPermission
      summary: Grant a permission, or revoke one with NONE
      tags: [permissions]
      requestBody: { $ref: "#/components/requestBodies/Grant" }
      responses: &grantResponses
        "200": { $ref: "#/components/responses/Revoked" }
        "201": { $ref: "#/components/responses/Granted" }
        "204": { $ref: "#/components/responses/NoContent" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/TooMany" }
        "500": { $ref: "#/components/responses/Failed" }
    delete:
      operationId: dropPermissions
      summary: Remove the grants on an item
      tags: [permissions]
      parameters: &dropParameters
        - $ref: "#/components/parameters/recursive"
        - $ref: "#/components/parameters/username"
        - $ref: "#/components/parameters/usernameEq"
      responses: &dropResponses
        "200": { $ref: "#/components/responses/Done" }
        "204": { $ref: "#/components/responses/NoContent" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooMany" }
        "500": { $ref: "#/components/responses/DropOfMissingItem" }

  /files/v2/pems/system/{systemId}:
    parameters:
      - $ref: "#/components/parameters/systemId"
      - $ref: "#/components/parameters/pretty"
      - $ref: "#/components/parameters/naked"
      - $ref: "#/components/parameters/filter"
    get:
      operationId: listRootPermissions
      summary: List the permissions on a system's root
      tags: [permissions]
      parameters: *listParameters
      responses: *listResponses
    post:
      operationId: grantRootPermission
      summary: Grant or revoke a permission on a system's root
      tags: [permissions]
      requestBody: { $ref: "#/components/requestBodies/Grant" }
      responses: *grantResponses
    delete:
      operationId: dropRootPermissions
      summary: Remove the grants on a system's root
      tags: [permissions]
      parameters: *dropParameters
      responses: *dropResponses

  /files/v2/pems/{path}:
    parameters: &onDefaultSystem
      - $ref: "#/components/parameters/path"
      - $ref: "#/components/parameters/pretty"
      - $ref: "#/components/parameters/naked"
      - $ref: "#/components/parameters/filter"
    get:
      operationId: listPermissionsOnDefaultSystem
      summary: List the permissions on an item of the default system
      tags: [permissions]
      parameters: *listParameters
      responses: *listResponses
    post:
      operationId: grantPermissionOnDefaultSystem
      summary: Grant or revoke a permission on an item of the default system
      tags: [permissions]
      requestBody: { $ref: "#/components/requestBodies/Grant" }
      responses: *grantResponses
    delete:
      operationId: dropPermissionsOnDefaultSystem
      summary: Remove the grants on an item of the default system
      tags: [permissions]
      parameters: *dropParameters
      responses: *dropResponses

  /files/v2/listings/system/{systemId}/{path}:
    parameters: *onSystem
    get:
      operationId: listFiles
      summary: List a directory, or describe a file
      description: Needs READ. A directory comes first, named `.`, and paging counts it.
      tags: [files]
      parameters: &paging
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses: &listingResponses
        "200": { $ref: "#/components/responses/Listing" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooMany" }

  /files/v2/listings/{path}:
    parameters: *onDefaultSystem
    get:
      operationId: listFilesOnDefaultSystem
      summary: List a directory of the default system
      tags: [files]
      parameters: *paging
      responses: *listingResponses

  /files/v2/media/system/{systemId}/{path}:
    parameters: *onSystem
    get:
      operationId: downloadFile
      summary: Download a file
      description: Needs READ.
      tags: [files]
      parameters: &range
        - $ref: "#/components/parameters/range"
      responses: &downloadResponses
        "200": { $ref: "#/components/responses/Content" }
        "206": { $ref: "#/components/responses/Content" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "416": { $ref: "#/components/responses/BadRange" }
        "429": { $ref: "#/components/responses/TooMany" }
        "501": { $ref: "#/components/responses/NotImplemented" }
    post:
      operationId: uploadFile
      summary: Upload a file into a directory
      description: Needs WRITE on the file's path. An overwrite keeps the owner and the grants.
      tags: [files]
      requestBody: { $ref: "#/components/requestBodies/Upload" }
      responses: &uploadResponses
        "202": { $ref: "#/components/responses/Stored" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/TooMany" }
        "500": { $ref: "#/components/responses/Failed" }
        "501": { $ref: "#/components/responses/NotImplemented" }
    put:
      operationId: makeDirectory
      summary: Make a directory, or rename, move or copy an item
      description: Needs WRITE on the addressed path, or READ for a copy, and WRITE at the destination.
      tags: [files]
      requestBody: { $ref: "#/components/requestBodies/Action" }
      responses: &actionResponses
        "200": { $ref: "#/components/responses/Stored" }
        "201": { $ref: "#/components/responses/Stored" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/TooMany" }
        "500": { $ref: "#/components/responses/Failed" }
        "501": { $ref: "#/components/responses/NotImplemented" }
    delete:
      operationId: deleteFile
      summary: Delete an item, all below it, and their grants
      description: Needs WRITE.
      tags: [files]
      responses: &deleteResponses
        "200": { $ref: "#/components/responses/Done" }
        "204": { $ref: "#/components/responses/NoContent" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/UnauthorizedDelete" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooMany" }

  /files/v2/media/{path}:
    parameters: *onDefaultSystem
    get:
      operationId: downloadFileOnDefaultSystem
      summary: Download a file of the default system
      tags: [files]
      parameters: *range
      responses: *downloadResponses
    post:
      operationId: uploadFileOnDefaultSystem
      summary: Upload a file to the default system
      tags: [files]
      requestBody: { $ref: "#/components/requestBodies/Upload" }
      responses: *uploadResponses
    put:
      operationId: makeDirectoryOnDefaultSystem
      summary: Make a directory, or rename, move or copy, on the default system
      tags: [files]
      requestBody: { $ref: "#/components/requestBodies/Action" }
      responses: *actionResponses
    delete:
      operationId: deleteFileOnDefaultSystem
      summary: Delete an item of the default system
      tags: [files]
      responses: *deleteResponses

  /files/v2/history/system/{systemId}/{path}:
    parameters: *onSystem
    get:
      operationId: listHistory
      summary: List what has happened to an item, oldest first
      description: Needs READ.
      tags: [files]
      parameters: *paging
      responses: &historyResponses
        "200": { $ref: "#/components/responses/History" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooMany" }

  /files/v2/history/{path}:
    parameters: *onDefaultSystem
    get:
      operationId: listHistoryOnDefaultSystem
      summary: List what has happened to an item of the default system
      tags: [files]
      parameters: *paging
      responses: *historyResponses

  /files/v2/download/{username}/system/{systemId}/{path}:
    parameters:
      - $ref: "#/components/parameters/usernameInPath"
      - $ref: "#/components/parameters/systemId"
      - $ref: "#/components/parameters/path"
    get:
      operationId: downloadPublicFile
      summary: Download a published file, with no token
      description: >-
        The user `public` needs READ; the username in the path plays no part. A directory serves its
        index.html or index.htm.
      tags: [files]
      security: []
      parameters: *range
      responses: *downloadResponses

  /files/v2/download/{username}/{path}:
    parameters:
      - $ref: "#/components/parameters/usernameInPath"
      - $ref: "#/components/parameters/path"
    get:
      operationId: downloadPublicFileOnDefaultSystem
      summary: Download a published file from the default system
      tags: [files]
      security: []
      parameters: *range
      responses: *downloadResponses

  /systems/v2:
    parameters:
      - $ref: "#/components/parameters/pretty"
      - $ref: "#/components/parameters/naked"
      - $ref: "#/components/parameters/filter"
    get:
      operationId: listSystems
      summary: List the systems on which the caller has a role
      tags: [systems]
      parameters: *paging
      responses:
        "200": { $ref: "#/components/responses/Systems" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "429": { $ref: "#/components/responses/TooMany" }

  /systems/v2/{systemId}:
    parameters: &ofSystem
      - $ref: "#/components/parameters/systemId"
      - $ref: "#/components/parameters/pretty"
      - $ref: "#/components/parameters/naked"
      - $ref: "#/components/parameters/filter"
    get:
      operationId: getSystem
      summary: Describe a system
      tags: [systems]
      responses:
        "200": { $ref: "#/components/responses/System" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooMany" }

  /systems/v2/{systemId}/roles:
    parameters: *ofSystem
    get:
      operationId: listRoles
      summary: List the roles on a system
      description: A manager gets the owner and then the stored roles. Anyone else gets their own.
      tags: [systems]
      parameters: *paging
      responses: &roleResponses
        "200": { $ref: "#/components/responses/Roles" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooMany" }
        "500": { $ref: "#/components/responses/Failed" }
    post:
      operationId: setRole
      summary: Give a user a role, or take it away with NONE
      tags: [systems]
      requestBody: { $ref: "#/components/requestBodies/Role" }
      responses: &setRoleResponses
        "200": { $ref: "#/components/responses/Roles" }
        "201": { $ref: "#/components/responses/Roles" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/TooMany" }
        "501": { $ref: "#/components/responses/NotImplemented" }
    delete:
      operationId: removeRoles
      summary: Remove every role on a private system
      tags: [systems]
      responses: &removeRoleResponses
        "200": { $ref: "#/components/responses/Done" }
        "204": { $ref: "#/components/responses/NoContent" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooMany" }
        "501": { $ref: "#/components/responses/NotImplemented" }

  /systems/v2/{systemId}/roles/{username}:
    parameters:
      - $ref: "#/components/parameters/systemId"
      - $ref: "#/components/parameters/usernameInPath"
      - $ref: "#/components/parameters/pretty"
      - $ref: "#/components/parameters/naked"
      - $ref: "#/components/parameters/filter"
    get:
      operationId: getRole
      summary: Show one user's role
      description: A manager gets an object. Anyone else may ask for their own, and gets an array.
      tags: [systems]
      responses: *roleResponses
    post:
      operationId: setRoleOfUser
      summary: Give this user a role
      tags: [systems]
      requestBody: { $ref: "#/components/requestBodies/Role" }
      responses: *setRoleResponses
    delete:
      operationId: removeRole
      summary: Remove this user's role on a private system
      tags: [systems]
      responses: *removeRoleResponses

  /profiles/v2:
    get:
      operationId: listProfiles
      summary: List users
      description: Each filter is an exact match, and only the first that is given applies.
      tags: [accounts]
      parameters:
        - { name: username, in: query, schema: { type: string } }
        - { name: name, in: query, description: The full name., schema: { type: string } }
        - { name: email, in: query, schema: { type: string } }
        - { name: first_name, in: query, schema: { type: string } }
        - { name: last_name, in: query, schema: { type: string } }
        - { name: status, in: query, schema: { type: string } }
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
        - $ref: "#/components/parameters/pretty"
        - $ref: "#/components/parameters/naked"
        - $ref: "#/components/parameters/filter"
      responses:
        "200": { $ref: "#/components/responses/Profiles" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "429": { $ref: "#/components/responses/TooMany" }

  /profiles/v2/{username}:
    get:
      operationId: getProfile
      summary: Describe a user, or the caller with `me`
      tags: [accounts]
      parameters:
        - $ref: "#/components/parameters/usernameInPath"
        - $ref: "#/components/parameters/pretty"
        - $ref: "#/components/parameters/naked"
        - $ref: "#/components/parameters/filter"
      responses:
        "200": { $ref: "#/components/responses/Profile" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooMany" }

  /token:
    post:
      operationId: issueToken
      summary: Get a token by password, or refresh one
      tags: [accounts]
      security:
        - client: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: { $ref: "#/components/schemas/TokenRequest" }
            example: { grant_type: password, username: nryan, password: secret, scope: PRODUCTION }
      responses:
        "200":
          description: A new pair of tokens. There is no envelope in either profile.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Token" }
              example:
                scope: default
                token_type: bearer
                expires_in: 14400
                refresh_token: a-refresh-token
                access_token: an-access-token
        "400": { $ref: "#/components/responses/TokenRefused" }
        "401": { $ref: "#/components/responses/TokenRefused" }
        "413": { $ref: "#/components/responses/TokenRefused" }
        "429": { $ref: "#/components/responses/TokenRefused" }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    client:
      type: http
      scheme: basic
      description: A client's key and secret. The mock takes any pair.

  headers:
    Warning:
      description: Sent by the mock alone. The ways in which this answer departs from the guide.
      schema: { type: string, pattern: '^D\d+(, D\d+)*$' }
      example: D4

  parameters:
    systemId:
      name: systemId
      in: path
      required: true
      schema: { type: string }
      example: api.tacc.cloud
    path:
      name: path
      in: path
      required: true
      description: >-
        The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and
        `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
      schema: { type: string }
      example: nryan/picksumipsum.txt
    usernameInPath:
      name: username
      in: path
      required: true
      schema: { type: string }
      example: nryan
    username:
      name: username
      in: query
      description: >-
        One user only. On a GET the `guide` profile answers with a single `UserSummary`. On a DELETE
        the `service` profile ignores it.
      schema: { type: string }
    usernameEq:
      name: username.eq
      in: query
      description: Like `username`, but a GET gives an array in both profiles.
      schema: { type: string }
    permissionEq:
      name: permission.eq
      in: query
      description: Only the entries with exactly this permission, in upper case. Applied before paging.
      schema:
        anyOf:
          - $ref: "#/components/schemas/Permission"
          - $ref: "#/components/schemas/PermissionAlias"
    recursive:
      name: recursive
      in: query
      description: Also act on everything below a directory.
      schema: { type: boolean, default: false }
    limit:
      name: limit
      in: query
      schema: { type: integer, minimum: 0, default: 100 }
    offset:
      name: offset
      in: query
      schema: { type: integer, minimum: 0, default: 0 }
    pretty:
      name: pretty
      in: query
      description: Indent the answer.
      schema: { type: boolean, default: false }
    naked:
      name: naked
      in: query
      description: >-
        On the `service` profile, give the result alone. Where there is none, errors included, the
        body is empty and a 200 becomes 204.
      schema: { type: boolean, default: false }
    filter:
      name: filter
      in: query
      description: The fields to keep, with commas between them and dots for nested ones.
      schema: { type: string, examples: ["username,permission.read"] }
    range:
      name: Range
      in: header
      description: One range of bytes.
      schema: { type: string, examples: [bytes=0-99] }

  requestBodies:
    Grant:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/GrantRequest" }
          examples:
            grant:
              value: { username: rclemens, permission: READ_WRITE }
            revoke:
              value: { username: rclemens, permission: NONE }
            wholeTree:
              value: { username: rclemens, permission: READ, recursive: true }
        application/x-www-form-urlencoded:
          schema: { $ref: "#/components/schemas/GrantRequest" }
        multipart/form-data:
          schema: { $ref: "#/components/schemas/GrantRequest" }
    Upload:
      required: true
      content:
        multipart/form-data:
          schema: { $ref: "#/components/schemas/UploadRequest" }
    Action:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ActionRequest" }
          example: { action: mkdir, path: shared }
        application/x-www-form-urlencoded:
          schema: { $ref: "#/components/schemas/ActionRequest" }
    Role:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/RoleRequest" }
          example: { username: rclemens, role: USER }
        application/x-www-form-urlencoded:
          schema: { $ref: "#/components/schemas/RoleRequest" }

  responses:
    Listed:
      description: The entries, sorted by username.
      headers: &warning
        X-Mock-Warning: { $ref: "#/components/headers/Warning" }
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/Entries"
              - $ref: "#/components/schemas/UserSummary"
              - $ref: "#/components/schemas/EntriesEnvelope"
              - $ref: "#/components/schemas/Filtered"
          examples:
            guide: { $ref: "#/components/examples/Entries" }
            oneUser: { $ref: "#/components/examples/UserSummary" }
            service: { $ref: "#/components/examples/EntriesEnvelope" }
    Granted:
      description: The user's entry after the change.
      headers: *warning
      content: &changed
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/Entries"
              - $ref: "#/components/schemas/EntriesEnvelope"
              - $ref: "#/components/schemas/Filtered"
          examples:
            guide: { $ref: "#/components/examples/Entries" }
            service: { $ref: "#/components/examples/EntriesEnvelope" }
    Revoked:
      description: >-
        The user's entry after NONE. The `guide` profile also answers 200 to a grant that names the
        owner, and to one for `*`, which gives the item's whole list.
      headers: *warning
      content: *changed
    Done:
      description: Done, on the `service` profile.
      headers: *warning
      content:
        application/json:
          schema: { $ref: "#/components/schemas/EmptyEnvelope" }
          example: { status: success, message: null, version: 2.2.27 }
    NoContent:
      description: Done, on the `guide` profile or with `naked=true`.
      headers: *warning
    Listing:
      description: The item, then its children by name.
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/Listing"
              - $ref: "#/components/schemas/ListingEnvelope"
    Content:
      description: The file's bytes.
      content:
        "*/*": {}
    Stored:
      description: The item. A directory that was there already gets 200.
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/FileRecord"
              - $ref: "#/components/schemas/FileRecordEnvelope"
    History:
      description: The item's events.
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/History"
              - $ref: "#/components/schemas/HistoryEnvelope"
    Systems:
      description: The systems, by id.
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/Systems"
              - $ref: "#/components/schemas/SystemsEnvelope"
    System:
      description: The system.
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/SystemDetails"
              - $ref: "#/components/schemas/SystemDetailsEnvelope"
    Roles:
      description: The roles, or the one that was asked for or changed.
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/Roles"
              - $ref: "#/components/schemas/RolesEnvelope"
              - $ref: "#/components/schemas/RoleEntry"
              - $ref: "#/components/schemas/RoleEntryEnvelope"
    Profile:
      description: The user.
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/UserProfile"
              - $ref: "#/components/schemas/UserProfileEnvelope"
    Profiles:
      description: The users who match.
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/UserProfiles"
              - $ref: "#/components/schemas/UserProfilesEnvelope"
    BadRequest:
      description: The path, the query or the body is malformed.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
          example: { status: error, message: No username specified, version: 2.2.27 }
    Unauthorized:
      description: The gateway found no token (900902), or one that is unknown or expired (900901).
      content:
        application/json:
          schema: { $ref: "#/components/schemas/GatewayFault" }
          example:
            fault:
              { code: 900901, message: Invalid Credentials, description: The token is not valid. }
    UnauthorizedDelete:
      description: The token was refused, or the path is missing and the caller could not write there.
      content:
        application/json:
          schema:
            anyOf:
              - $ref: "#/components/schemas/GatewayFault"
              - $ref: "#/components/schemas/Error"
    Forbidden:
      description: The caller lacks the permission.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
          example:
            status: error
            message: User does not have access to view the requested resource
            version: 2.2.27
    NotFound:
      description: There is no such system, item or user.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
          example: { status: error, message: File/folder does not exist, version: 2.2.27 }
    TooLarge:
      description: The body is over its limit, or the mock has no room for it.
      content: &error
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    BadRange:
      description: The range is malformed or lies outside the file.
      content: *error
    TooMany:
      description: The mock has no room for another namespace.
      content: *error
    DropOfMissingItem:
      description: The `service` profile's answer where the item is missing.
      headers: *warning
      content: *error
    Failed:
      description: How the `service` profile refuses some inputs, where `guide` answers 400 or an empty page.
      content: *error
    NotImplemented:
      description: A download of a directory, an import, an unknown action, or a role on a public system.
      content: *error
    TokenRefused:
      description: An OAuth 2 error.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/TokenError" }
          example: { error: invalid_grant }

  schemas:
    Permission:
      description: READ views, WRITE edits and EXECUTE runs. None of the three implies another.
      type: string
      enum: [NONE, READ, WRITE, EXECUTE, READ_WRITE, READ_EXECUTE, WRITE_EXECUTE, ALL]
    PermissionAlias:
      description: Further names that the `service` profile takes.
      type: string
      enum: [OWNER, READ_PERMISSION, WRITE_PERMISSION, READ_WRITE_PERMISSION]
    Flag:
      description: A boolean, or its text.
      anyOf:
        - type: boolean
        - { type: string, enum: ["true", "false"] }
    GrantRequest:
      description: >-
        The `guide` profile requires `permission`. Without it the `service` profile reads the four
        flags, and copies an absent `read` or `write` from the caller's own access.
      type: object
      required: [username]
      properties:
        username:
          description: Any name, known or not. `public` and `world` stand for everyone.
          type: string
          minLength: 1
          maxLength: 32
        permission:
          anyOf:
            - $ref: "#/components/schemas/Permission"
            - $ref: "#/components/schemas/PermissionAlias"
            - description: The same names in lower or mixed case.
              type: string
              pattern: "^[A-Z_]*[a-z][A-Za-z_]*$"
        recursive: { $ref: "#/components/schemas/Flag" }
        read: { $ref: "#/components/schemas/Flag" }
        write: { $ref: "#/components/schemas/Flag" }
        execute: { $ref: "#/components/schemas/Flag" }
        all: { $ref: "#/components/schemas/Flag" }
    Link:
      type: object
      required: [href]
      properties:
        href: { type: string, pattern: "^https?://" }
    Access:
      type: object
      required: [read, write, execute]
      additionalProperties: false
      properties: &bits
        read: { type: boolean }
        write: { type: boolean }
        execute: { type: boolean }
    Entry:
      description: One user's access to one item.
      type: object
      required: [username, internalUsername, permission, recursive, _links]
      additionalProperties: false
      properties:
        username: { type: string }
        internalUsername: { type: [string, "null"] }
        permission: { $ref: "#/components/schemas/Access" }
        recursive: { type: boolean }
        _links:
          type: object
          required: [self, file, profile]
          properties:
            self: { $ref: "#/components/schemas/Link" }
            file: { $ref: "#/components/schemas/Link" }
            profile: { $ref: "#/components/schemas/Link" }
    Entries:
      type: array
      items: { $ref: "#/components/schemas/Entry" }
    UserSummary:
      description: The `guide` profile's answer to `?username=`. It leaves `execute` out while that is false.
      type: object
      required: [username, permission, _links]
      additionalProperties: false
      properties:
        username: { type: string }
        permission:
          type: object
          required: [read, write]
          additionalProperties: false
          properties: *bits
        _links:
          type: object
          required: [self, parent, profile]
          properties:
            self: { $ref: "#/components/schemas/Link" }
            parent: { $ref: "#/components/schemas/Link" }
            profile: { $ref: "#/components/schemas/Link" }
    FilteredEntry:
      type: object
      additionalProperties: false
      properties:
        username: { type: string }
        internalUsername: { type: [string, "null"] }
        permission: { type: object, additionalProperties: false, properties: *bits }
        recursive: { type: boolean }
        _links:
          type: object
          additionalProperties: { $ref: "#/components/schemas/Link" }
    FilteredEntries:
      type: array
      items: { $ref: "#/components/schemas/FilteredEntry" }
    Filtered:
      description: Only with `filter`. Any of the other forms, cut down to the named fields.
      anyOf:
        - $ref: "#/components/schemas/FilteredEntry"
        - $ref: "#/components/schemas/FilteredEntries"
        - allOf:
            - $ref: "#/components/schemas/Envelope"
            - type: object
              required: [result]
              properties: { result: { $ref: "#/components/schemas/FilteredEntries" } }
    FileInfo:
      type: object
      required:
        [name, path, lastModified, length, permissions, format, system, mimeType, type, _links]
      properties:
        name: { type: string }
        path: { type: string }
        lastModified: { type: string, format: date-time }
        length: { type: integer }
        permissions:
          description: What the storage reports. It is not the caller's grant.
          type: string
        format: { type: string }
        system: { type: string }
        mimeType: { type: string }
        type: { type: string, enum: [file, dir] }
        _links:
          type: object
          required: [self, system]
          properties:
            self: { $ref: "#/components/schemas/Link" }
            system: { $ref: "#/components/schemas/Link" }
            metadata: { $ref: "#/components/schemas/Link" }
            history: { $ref: "#/components/schemas/Link" }
    Listing:
      type: array
      items: { $ref: "#/components/schemas/FileInfo" }
    UploadRequest:
      type: object
      required: [fileToUpload]
      properties:
        fileToUpload: { type: string, format: binary }
        fileName:
          description: The name to store, if not the part's own. It may not hold a slash or be `..`.
          type: string
    ActionRequest:
      type: object
      required: [action, path]
      properties:
        action:
          description: One of `mkdir`, `rename`, `move` and `copy`, in any letter case.
          type: string
        path:
          description: >-
            For `mkdir` it is joined to the addressed path, and for `rename` to that path's directory.
            For `move` and `copy` it starts at the root.
          type: string
    FileRecord:
      type: object
      required: [name, uuid, owner, lastModified, path, status, systemId, nativeFormat, _links]
      properties:
        name: { type: string }
        uuid: { type: string }
        owner: { type: string }
        internalUsername: { type: [string, "null"] }
        lastModified: { type: string, format: date-time }
        source: { type: [string, "null"] }
        path: { type: string }
        status: { type: string }
        systemId: { type: string }
        nativeFormat: { type: string }
        _links:
          type: object
          required: [self, system]
          properties:
            self: { $ref: "#/components/schemas/Link" }
            system: { $ref: "#/components/schemas/Link" }
            profile: { $ref: "#/components/schemas/Link" }
            history: { $ref: "#/components/schemas/Link" }
            notification:
              type: array
              items: { $ref: "#/components/schemas/Link" }
    HistoryEvent:
      type: object
      required: [status, created, createdBy, description]
      properties:
        status: { type: string, examples: [CREATED, STAGING_COMPLETED, MOVED, PERMISSION_GRANT] }
        created: { type: string, format: date-time }
        createdBy: { type: string }
        description: { type: string }
    History:
      type: array
      items: { $ref: "#/components/schemas/HistoryEvent" }
    SystemSummary:
      type: object
      required: [id, name, type, description, status, public, default, lastUpdated, _links]
      properties:
        id: { type: string }
        name: { type: string }
        type: { type: string }
        description: { type: [string, "null"] }
        status: { type: string }
        public: { type: boolean }
        default: { type: boolean }
        lastUpdated: { type: string, format: date-time }
        _links:
          type: object
          required: [self]
          properties:
            self: { $ref: "#/components/schemas/Link" }
            roles: { $ref: "#/components/schemas/Link" }
    Systems:
      type: array
      items: { $ref: "#/components/schemas/SystemSummary" }
    SystemDetails:
      allOf:
        - $ref: "#/components/schemas/SystemSummary"
        - type: object
          required: [uuid, owner, available, storage]
          properties:
            uuid: { type: string }
            owner: { type: string }
            available: { type: boolean }
            storage:
              type: object
              required: [host, protocol, rootDir, homeDir]
              properties:
                host: { type: string }
                protocol: { type: string }
                rootDir: { type: string }
                homeDir: { type: string }
    SystemRole:
      description: A stored OWNER acts as ADMIN.
      type: string
      enum: [NONE, GUEST, USER, ADMIN, OWNER]
    RoleRequest:
      type: object
      required: [role]
      properties:
        username:
          description: Any name, known or not. It may be left out where the URL has it.
          type: string
        role:
          description: A `SystemRole` in any letter case. An empty one is NONE.
          type: string
    RoleEntry:
      type: object
      required: [username, role, _links]
      properties:
        username: { type: string }
        role: { $ref: "#/components/schemas/SystemRole" }
        _links:
          type: object
          required: [self, parent, profile]
          properties:
            self: { $ref: "#/components/schemas/Link" }
            parent: { $ref: "#/components/schemas/Link" }
            profile: { $ref: "#/components/schemas/Link" }
    Roles:
      type: array
      items: { $ref: "#/components/schemas/RoleEntry" }
    UserProfile:
      description: The mock gives every field. Real tenants differ in all but `username`.
      type: object
      required: [username]
      properties:
        username: { type: string }
        first_name: { type: string }
        last_name: { type: string }
        full_name: { type: string }
        email: { type: string }
        phone: { type: string }
        mobile_phone: { type: string }
        status: { type: string }
        uid: { type: [integer, "null"] }
        create_time: { type: string }
    UserProfiles:
      type: array
      items: { $ref: "#/components/schemas/UserProfile" }
    Envelope:
      type: object
      required: [status, message, version]
      properties: &envelope
        status: { type: string, enum: [success] }
        message: { type: [string, "null"] }
        version: { type: string }
    EmptyEnvelope:
      type: object
      required: [status, message, version]
      additionalProperties: false
      properties: *envelope
    EntriesEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/Entries" } }
    ListingEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/Listing" } }
    FileRecordEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/FileRecord" } }
    UserProfileEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/UserProfile" } }
    UserProfilesEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/UserProfiles" } }
    HistoryEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/History" } }
    SystemsEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/Systems" } }
    SystemDetailsEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/SystemDetails" } }
    RolesEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/Roles" } }
    RoleEntryEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/RoleEntry" } }
    Error:
      type: object
      required: [status, message, version]
      properties:
        status: { type: string, enum: [error] }
        message: { type: string, minLength: 1 }
        version: { type: string }
    GatewayFault:
      type: object
      required: [fault]
      properties:
        fault:
          type: object
          required: [code, message, description]
          properties:
            code: { type: integer, enum: [900901, 900902] }
            message: { type: string, enum: [Invalid Credentials, Missing Credentials] }
            description: { type: string }
    TokenRequest:
      type: object
      required: [grant_type]
      properties:
        grant_type: { type: string, enum: [password, refresh_token] }
        username: { type: string }
        password: { type: string }
        refresh_token: { type: string }
        scope: { type: string }
    Token:
      type: object
      required: [scope, token_type, expires_in, refresh_token, access_token]
      properties:
        scope: { type: string }
        token_type: { type: string, enum: [bearer] }
        expires_in: { type: integer }
        refresh_token: { type: string }
        access_token: { type: string }
    TokenError:
      type: object
      required: [error]
      properties:
        error: { type: string }
        error_description: { type: string }

  examples:
    Entries:
      value: &entries
        - username: rclemens
          internalUsername: null
          permission: { read: true, write: true, execute: false }
          recursive: false
          _links:
            self:
              href: https://api.tacc.utexas.edu/files/v2/pems/system/api.tacc.cloud/nryan/picksumipsum.txt?username.eq=rclemens
            file:
              href: https://api.tacc.utexas.edu/files/v2/media/system/api.tacc.cloud/nryan/picksumipsum.txt
            profile:
              href: https://api.tacc.utexas.edu/profiles/v2/rclemens
    EntriesEnvelope:
      value: { status: success, message: null, version: 2.2.27, result: *entries }
    UserSummary:
      value:
        username: rclemens
        permission: { read: true, write: true }
        _links:
          self:
            href: https://api.tacc.utexas.edu/files/v2/pems/system/api.tacc.cloud/nryan/picksumipsum.txt?username=rclemens
          parent:
            href: https://api.tacc.utexas.edu/files/v2/pems/system/api.tacc.cloud/nryan/picksumipsum.txt
          profile:
            href: https://api.tacc.utexas.edu/profiles/v2/rclemens
