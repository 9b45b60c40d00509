openapi: 3.1.0
info:
  title: Tapis v3 file permissions and sharing
  version: 1.7.0
  description: |
    Who may read and change files in Tapis v3, and the routes on which that takes effect.

    It follows what the code of tapis-files and tapis-systems 1.7.0 answered, also where the official
    specs say otherwise: fields can be null, a 401 is bare text, and a system's shares are
    `{publicShare, users}`. It has not been checked against a live Tapis tenant.

    A `message` starts with the service's code. An unknown route gets 404, a wrong method 500, and a
    wrong content type 501. The mock alone sends `X-Mock-Warning`, such as `V4`, with a surprise.
servers:
  - url: http://127.0.0.1:4020
    description: tapis-pems serve
security:
  - token: []
tags:
  - { name: permissions, description: Grants of READ or MODIFY on paths. }
  - { name: shares, description: Shares of paths. They give READ. }
  - {
      name: files,
      description: Reading needs READ and all else MODIFY. The caller must see the system.,
    }
  - { name: links, description: "PostIts, with which anyone can download a path without a token." }
  - { name: transfers, description: Copies between systems. The mock makes each at once. }
  - {
      name: host,
      description: "Commands on the storage host, whose modes and ACLs may refuse after Tapis's own checks.",
    }
  - {
      name: systems,
      description: "Systems, and access to a system as a whole. Child systems are left out.",
    }
  - { name: credentials, description: The secrets with which Tapis logs in to a system's host. }
  - { name: health, description: Whether a service is up. They need no token. }
  - { name: sign-in, description: "Tokens, users and the tenant. Every error is a 400." }

paths:
  /v3/files/permissions/{systemId}/{path}:
    parameters: &onPath
      - $ref: "#/components/parameters/systemId"
      - $ref: "#/components/parameters/path"
    get:
      operationId: getPermission
      summary: Show a user's granted permission on a path
      description: It counts grants on the path and above it, and no shares.
      tags: [permissions]
      parameters:
        - $ref: "#/components/parameters/username"
      responses: &permission
        "200": { $ref: "#/components/responses/Permission" }
        "400": { $ref: "#/components/responses/BadInput" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
        "413": { $ref: "#/components/responses/Refused" }
        "500": { $ref: "#/components/responses/Refused" }
        "501": { $ref: "#/components/responses/Refused" }
    post:
      operationId: grantPermission
      summary: Grant READ or MODIFY on a path and all below it
      description: For the system's owner.
      tags: [permissions]
      requestBody: { $ref: "#/components/requestBodies/Grant" }
      responses: *permission
    delete:
      operationId: revokePermission
      summary: Remove a user's grants at exactly this path
      tags: [permissions]
      parameters:
        - $ref: "#/components/parameters/username"
      responses: &done
        "200": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadInput" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
        "413": { $ref: "#/components/responses/Refused" }
        "500": { $ref: "#/components/responses/Refused" }
        "501": { $ref: "#/components/responses/Refused" }

  /v3/files/share/{systemId}/{path}:
    parameters: *onPath
    get:
      operationId: getShares
      summary: Show the shares of a path and its parents
      description: For the owner, and for holders of a READ grant.
      tags: [shares]
      responses:
        "200": { $ref: "#/components/responses/ShareInfo" }
        "400": { $ref: "#/components/responses/BadInput" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
        "500": { $ref: "#/components/responses/Refused" }
    post:
      operationId: sharePath
      summary: Let users read a path and all below it
      tags: [shares]
      requestBody: { $ref: "#/components/requestBodies/Users" }
      responses: *done

  /v3/files/unshare/{systemId}/{path}:
    parameters: *onPath
    post:
      operationId: unsharePath
      summary: Remove users' shares at exactly this path
      tags: [shares]
      requestBody: { $ref: "#/components/requestBodies/Users" }
      responses: *done

  /v3/files/share_public/{systemId}/{path}:
    parameters: *onPath
    post:
      operationId: sharePathPublicly
      summary: Let everyone who sees the system read a path
      tags: [shares]
      responses: *done

  /v3/files/unshare_public/{systemId}/{path}:
    parameters: *onPath
    post:
      operationId: unsharePathPublicly
      summary: Remove the public share at exactly this path
      tags: [shares]
      responses: *done

  /v3/files/unshare_all/{systemId}/{path}:
    parameters: *onPath
    post:
      operationId: unshareAll
      summary: Remove all shares at a path
      description: With `recurse`, also those of every path that starts the same way.
      tags: [shares]
      parameters:
        - $ref: "#/components/parameters/recurse"
      responses: *done

  /v3/files/ops/{systemId}:
    parameters: &onSystem
      - $ref: "#/components/parameters/systemId"
    get:
      operationId: listRoot
      summary: List a system's root
      tags: [files]
      parameters:
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
        - $ref: "#/components/parameters/recurse"
        - $ref: "#/components/parameters/pattern"
        - $ref: "#/components/parameters/impersonationId"
        - $ref: "#/components/parameters/sharedCtx"
      responses: &listing
        "200": { $ref: "#/components/responses/Listing" }
        "400": { $ref: "#/components/responses/BadInput" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
        "500": { $ref: "#/components/responses/Refused" }
    post:
      operationId: makeDirectory
      summary: Make a directory, and any missing parents
      tags: [files]
      parameters:
        - $ref: "#/components/parameters/sharedCtx"
      requestBody: { $ref: "#/components/requestBodies/Mkdir" }
      responses: *done

  /v3/files/ops/{systemId}/{path}:
    parameters: *onPath
    get:
      operationId: listFiles
      summary: List a directory, or describe a file
      tags: [files]
      parameters:
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
        - $ref: "#/components/parameters/recurse"
        - $ref: "#/components/parameters/pattern"
        - $ref: "#/components/parameters/impersonationId"
        - $ref: "#/components/parameters/sharedCtx"
      responses: *listing
    post:
      operationId: uploadFile
      summary: Upload a file to this path
      tags: [files]
      requestBody: { $ref: "#/components/requestBodies/Upload" }
      responses: *done
    put:
      operationId: moveOrCopy
      summary: Move or copy an item
      description: A move rewrites the grants, and leaves the shares.
      tags: [files]
      requestBody: { $ref: "#/components/requestBodies/MoveCopy" }
      responses: *done
    delete:
      operationId: deleteFile
      summary: Delete an item and all below it, or empty the root
      tags: [files]
      responses: *done

  /v3/files/content/{systemId}/{path}:
    parameters: *onPath
    get:
      operationId: downloadFile
      summary: Download a file, a part of one, or a zip
      tags: [files]
      parameters:
        - $ref: "#/components/parameters/zip"
        - $ref: "#/components/parameters/range"
        - $ref: "#/components/parameters/more"
        - $ref: "#/components/parameters/impersonationId"
        - $ref: "#/components/parameters/sharedCtx"
      responses:
        "200": { $ref: "#/components/responses/Content" }
        "400": { $ref: "#/components/responses/BadInput" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
        "413": { $ref: "#/components/responses/Refused" }
        "500": { $ref: "#/components/responses/Refused" }
        "501": { $ref: "#/components/responses/Refused" }

  /v3/files/transfers:
    get:
      operationId: listTransfers
      summary: List the caller's tasks, newest first
      description: Their four counters are 0.
      tags: [transfers]
      parameters:
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200": { $ref: "#/components/responses/Tasks" }
        default: { $ref: "#/components/responses/Failed" }
    post:
      operationId: createTransfer
      summary: Copy items, also to other systems
      description: It needs READ on each source and MODIFY on each destination. Ask for the task to see how it ended.
      tags: [transfers]
      requestBody: { $ref: "#/components/requestBodies/Transfer" }
      responses:
        "200": { $ref: "#/components/responses/Task" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/files/transfers/{id}:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: getTransfer
      summary: Describe a task of the caller
      tags: [transfers]
      parameters:
        - $ref: "#/components/parameters/includeSummary"
        - $ref: "#/components/parameters/impersonationId"
      responses:
        "200": { $ref: "#/components/responses/Task" }
        default: { $ref: "#/components/responses/Failed" }
    delete:
      operationId: cancelTransfer
      summary: Mark a task as cancelled, even a finished one
      description: It undoes nothing.
      tags: [transfers]
      responses:
        "200": { $ref: "#/components/responses/Done" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/files/transfers/{id}/details:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: getTransferDetails
      summary: Describe a task with its counters, its elements and their items
      tags: [transfers]
      parameters:
        - $ref: "#/components/parameters/impersonationId"
      responses:
        "200": { $ref: "#/components/responses/Task" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/files/postits:
    get:
      operationId: listLinks
      summary: List the caller's links, spent and expired ones too
      tags: [links]
      parameters:
        - $ref: "#/components/parameters/linkListType"
        - $ref: "#/components/parameters/select"
        - $ref: "#/components/parameters/systemLimit"
        - $ref: "#/components/parameters/skip"
        - $ref: "#/components/parameters/orderBy"
        - $ref: "#/components/parameters/startAfter"
      responses:
        "200": { $ref: "#/components/responses/Links" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/files/postits/{systemId}/{path}:
    parameters: *onPath
    post:
      operationId: createLink
      summary: Make a link to a path that the caller can read
      tags: [links]
      requestBody: { $ref: "#/components/requestBodies/Link" }
      responses:
        "200": { $ref: "#/components/responses/Link" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/files/postits/{id}:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: getLink
      summary: Describe a link
      description: For its maker and tenant admins, as are the changes.
      tags: [links]
      responses:
        "200": { $ref: "#/components/responses/Link" }
        default: { $ref: "#/components/responses/Failed" }
    patch:
      operationId: updateLink
      summary: Change a link's uses or expiry
      tags: [links]
      requestBody: { $ref: "#/components/requestBodies/Link" }
      responses:
        "200": { $ref: "#/components/responses/Link" }
        default: { $ref: "#/components/responses/Failed" }
    post:
      operationId: updateLinkByPost
      summary: The same, for clients that cannot send PATCH
      tags: [links]
      requestBody: { $ref: "#/components/requestBodies/Link" }
      responses:
        "200": { $ref: "#/components/responses/Link" }
        default: { $ref: "#/components/responses/Failed" }
    delete:
      operationId: deleteLink
      summary: Delete a link
      tags: [links]
      responses:
        "200": { $ref: "#/components/responses/Changes" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/files/postits/redeem/{id}:
    parameters:
      - $ref: "#/components/parameters/id"
    get:
      operationId: redeemLink
      summary: Download a link's path with its maker's access of this moment
      tags: [links]
      security: []
      parameters:
        - $ref: "#/components/parameters/zip"
        - $ref: "#/components/parameters/download"
      responses:
        "200": { $ref: "#/components/responses/Content" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/files/utils/linux/{systemId}/{path}:
    parameters: *onPath
    get:
      operationId: getStat
      summary: Describe an item as the host sees it
      tags: [host]
      parameters:
        - $ref: "#/components/parameters/followLinks"
      responses:
        "200": { $ref: "#/components/responses/Stat" }
        default: { $ref: "#/components/responses/Failed" }
    post:
      operationId: runHostCommand
      summary: Run chmod, chown or chgrp
      description: The root needs two slashes after the system.
      tags: [host]
      parameters:
        - $ref: "#/components/parameters/recursive"
      requestBody: { $ref: "#/components/requestBodies/HostCommand" }
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/files/utils/linux/facl/{systemId}/{path}:
    parameters: *onPath
    get:
      operationId: getAcl
      summary: List an item's ACL entries
      tags: [host]
      responses:
        "200": { $ref: "#/components/responses/Acl" }
        default: { $ref: "#/components/responses/Failed" }
    post:
      operationId: changeAcl
      summary: Run setfacl
      tags: [host]
      requestBody: { $ref: "#/components/requestBodies/Acl" }
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/systems:
    get:
      operationId: listSystems
      summary: List systems
      tags: [systems]
      parameters:
        - $ref: "#/components/parameters/listType"
        - $ref: "#/components/parameters/select"
        - $ref: "#/components/parameters/search"
        - $ref: "#/components/parameters/systemLimit"
        - $ref: "#/components/parameters/skip"
        - $ref: "#/components/parameters/orderBy"
        - $ref: "#/components/parameters/startAfter"
        - $ref: "#/components/parameters/computeTotal"
        - $ref: "#/components/parameters/showDeleted"
        - $ref: "#/components/parameters/hasCredentials"
        - $ref: "#/components/parameters/impersonationId"
      responses:
        "200": { $ref: "#/components/responses/Systems" }
        "400": { $ref: "#/components/responses/BadInput" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
        "500": { $ref: "#/components/responses/Refused" }
    post:
      operationId: createSystem
      summary: Create a system
      description: The mock has only LINUX systems. Each starts empty.
      tags: [systems]
      parameters:
        - $ref: "#/components/parameters/skipCredentialCheck"
      requestBody: { $ref: "#/components/requestBodies/NewSystem" }
      responses:
        "201": { $ref: "#/components/responses/Updated" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/systems/{systemId}:
    parameters: *onSystem
    get:
      operationId: getSystem
      summary: Describe a system
      tags: [systems]
      parameters:
        - $ref: "#/components/parameters/select"
        - $ref: "#/components/parameters/authnMethod"
        - $ref: "#/components/parameters/requireExecPerm"
        - $ref: "#/components/parameters/returnCredentials"
        - $ref: "#/components/parameters/impersonationId"
        - $ref: "#/components/parameters/sharedAppCtx"
        - $ref: "#/components/parameters/resourceTenant"
      responses:
        "200": { $ref: "#/components/responses/System" }
        "400": { $ref: "#/components/responses/BadInput" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
        "500": { $ref: "#/components/responses/Refused" }
    put:
      operationId: replaceSystem
      summary: Replace all settings, so that those left out return to their defaults
      description: |
        For the owner, an admin, and holders of MODIFY on the system. It ignores `id`, `systemType`,
        `owner`, `enabled`, `effectiveUserId`, `rootDir`, `bucketName` and `canExec`. It never stores
        an `authnCredential`, and unless its check is skipped, answers 500 after making the change.
      tags: [systems]
      parameters:
        - $ref: "#/components/parameters/skipCredentialCheck"
      requestBody: { $ref: "#/components/requestBodies/SystemReplacement" }
      responses:
        "200": { $ref: "#/components/responses/Updated" }
        default: { $ref: "#/components/responses/Failed" }
    patch:
      operationId: patchSystem
      summary: Replace the settings that the body names
      description: For the owner, an admin, and holders of MODIFY on the system.
      tags: [systems]
      requestBody: { $ref: "#/components/requestBodies/SystemPatch" }
      responses:
        "200": { $ref: "#/components/responses/Updated" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/systems/{systemId}/enable:
    parameters: *onSystem
    post:
      operationId: enableSystem
      summary: Let file requests through again
      tags: [systems]
      responses:
        "200": { $ref: "#/components/responses/Changes" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/systems/{systemId}/disable:
    parameters: *onSystem
    post:
      operationId: disableSystem
      summary: Refuse all file requests
      tags: [systems]
      responses:
        "200": { $ref: "#/components/responses/Changes" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/systems/{systemId}/delete:
    parameters: *onSystem
    post:
      operationId: deleteSystem
      summary: Hide a system, and remove its system permissions
      tags: [systems]
      responses:
        "200": { $ref: "#/components/responses/Changes" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/systems/{systemId}/undelete:
    parameters: *onSystem
    post:
      operationId: undeleteSystem
      summary: Bring a system back, with its shares and file grants
      tags: [systems]
      responses:
        "200": { $ref: "#/components/responses/Changes" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/systems/{systemId}/changeOwner/{username}:
    parameters:
      - $ref: "#/components/parameters/systemId"
      - $ref: "#/components/parameters/usernameInPath"
    post:
      operationId: changeOwner
      summary: Hand a system to another name, which is not checked
      tags: [systems]
      responses:
        "200": { $ref: "#/components/responses/Changes" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/systems/{systemId}/isEnabled:
    parameters: *onSystem
    get:
      operationId: isSystemEnabled
      summary: Tell whether a system is enabled
      tags: [systems]
      responses:
        "200": { $ref: "#/components/responses/Flag" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/systems/{systemId}/hostEval/{name}:
    parameters:
      - $ref: "#/components/parameters/systemId"
      - $ref: "#/components/parameters/name"
    get:
      operationId: getHostVariable
      summary: Read an environment variable on the host
      description: A route of releases after 1.7.0. The mock knows HOME, USER, WORK and SCRATCH.
      tags: [systems]
      responses:
        "200": { $ref: "#/components/responses/HostVariable" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/systems/share/{systemId}:
    parameters: *onSystem
    get:
      operationId: getSystemShares
      summary: Show whom a system is shared with
      tags: [systems]
      responses:
        "200": { $ref: "#/components/responses/SystemShares" }
        "400": { $ref: "#/components/responses/BadInput" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
        "500": { $ref: "#/components/responses/Refused" }
    post:
      operationId: shareSystem
      summary: Share a system, which opens every path on it
      tags: [systems]
      requestBody: { $ref: "#/components/requestBodies/Users" }
      responses: &updated
        "200": { $ref: "#/components/responses/Updated" }
        "400": { $ref: "#/components/responses/BadInput" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
        "413": { $ref: "#/components/responses/Refused" }
        "500": { $ref: "#/components/responses/Refused" }
        "501": { $ref: "#/components/responses/Refused" }

  /v3/systems/unshare/{systemId}:
    parameters: *onSystem
    post:
      operationId: unshareSystem
      summary: Remove the caller's shares with these users
      tags: [systems]
      requestBody: { $ref: "#/components/requestBodies/Users" }
      responses: *updated

  /v3/systems/share_public/{systemId}:
    parameters: *onSystem
    post:
      operationId: shareSystemPublicly
      summary: Share a system with everyone
      tags: [systems]
      responses: *updated

  /v3/systems/unshare_public/{systemId}:
    parameters: *onSystem
    post:
      operationId: unshareSystemPublicly
      summary: Remove the caller's share with everyone
      tags: [systems]
      responses: *updated

  /v3/systems/perms/{systemId}/user/{username}:
    parameters: &onUser
      - $ref: "#/components/parameters/systemId"
      - $ref: "#/components/parameters/usernameInPath"
    get:
      operationId: getSystemPermissions
      summary: List a user's stored permissions on a system
      tags: [systems]
      responses:
        "200": { $ref: "#/components/responses/Names" }
        "400": { $ref: "#/components/responses/BadInput" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
        "500": { $ref: "#/components/responses/Refused" }
    post:
      operationId: grantSystemPermissions
      summary: Grant permissions on a system; MODIFY brings READ
      tags: [systems]
      requestBody: { $ref: "#/components/requestBodies/Permissions" }
      responses: &doneCreated
        "201": { $ref: "#/components/responses/Done" }
        "400": { $ref: "#/components/responses/BadInput" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Refused" }
        "404": { $ref: "#/components/responses/Refused" }
        "413": { $ref: "#/components/responses/Refused" }
        "500": { $ref: "#/components/responses/Refused" }
        "501": { $ref: "#/components/responses/Refused" }

  /v3/systems/perms/{systemId}/user/{username}/revoke:
    parameters: *onUser
    post:
      operationId: revokeSystemPermissions
      summary: Revoke permissions on a system; READ takes MODIFY along
      tags: [systems]
      requestBody: { $ref: "#/components/requestBodies/Permissions" }
      responses: *doneCreated

  /v3/systems/perms/{systemId}/user/{username}/{permission}:
    parameters:
      - $ref: "#/components/parameters/systemId"
      - $ref: "#/components/parameters/usernameInPath"
      - $ref: "#/components/parameters/permission"
    delete:
      operationId: revokeSystemPermission
      summary: Revoke one permission on a system
      tags: [systems]
      responses: *doneCreated

  /v3/systems/credential/{systemId}/user/{username}:
    parameters: *onUser
    get:
      operationId: getCredential
      summary: Read a secret, which only a service may
      tags: [credentials]
      responses:
        "200": { $ref: "#/components/responses/Done" }
        default: { $ref: "#/components/responses/Failed" }
    post:
      operationId: storeCredential
      summary: Store a secret, once the host has accepted it
      description: The mock keeps no secret. Its host accepts any that does not contain `wrong`.
      tags: [credentials]
      parameters:
        - $ref: "#/components/parameters/skipCredentialCheck"
        - $ref: "#/components/parameters/createTmsKeys"
      requestBody: { $ref: "#/components/requestBodies/Credential" }
      responses:
        "201": { $ref: "#/components/responses/Done" }
        default: { $ref: "#/components/responses/Failed" }
    delete:
      operationId: removeCredential
      summary: Remove a user's secrets
      tags: [credentials]
      responses:
        "201": { $ref: "#/components/responses/Done" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/systems/credential/{systemId}/user/{username}/check:
    parameters: *onUser
    post:
      operationId: checkCredential
      summary: Try a stored secret on the host
      tags: [credentials]
      parameters:
        - $ref: "#/components/parameters/authnMethod"
      responses:
        "200": { $ref: "#/components/responses/Done" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/files/healthcheck:
    get:
      operationId: checkFilesHealth
      summary: Tell that the Files service runs
      tags: [health]
      security: []
      responses:
        "200": { $ref: "#/components/responses/Check" }

  /v3/files/readycheck:
    get:
      operationId: checkFilesReady
      summary: Tell that the Files service is ready
      tags: [health]
      security: []
      responses:
        "200": { $ref: "#/components/responses/Check" }

  /v3/systems/healthcheck:
    get:
      operationId: checkSystemsHealth
      summary: Tell that the Systems service runs
      tags: [health]
      security: []
      responses:
        "200": { $ref: "#/components/responses/Check" }

  /v3/systems/readycheck:
    get:
      operationId: checkSystemsReady
      summary: Tell that the Systems service is ready
      tags: [health]
      security: []
      responses:
        "200": { $ref: "#/components/responses/Check" }

  /v3/tokens:
    put:
      operationId: refreshToken
      summary: Trade a refresh token for two new tokens, with no client's credentials
      tags: [sign-in]
      security: []
      requestBody: { $ref: "#/components/requestBodies/Refresh" }
      responses:
        "200": { $ref: "#/components/responses/Tokens" }
        "400": { $ref: "#/components/responses/BadInput" }

  /v3/oauth2/tokens:
    post:
      operationId: createToken
      summary: Get a JWT by password or by code, or refresh one
      description: A refresh token comes, and works here, only with a client's Basic credentials.
      tags: [sign-in]
      security: []
      requestBody: { $ref: "#/components/requestBodies/Token" }
      responses:
        "200": { $ref: "#/components/responses/Tokens" }
        "400": { $ref: "#/components/responses/BadInput" }

  /v3/oauth2/tokens/revoke:
    post:
      operationId: revokeToken
      summary: End an access token or a refresh token
      tags: [sign-in]
      security: []
      requestBody: { $ref: "#/components/requestBodies/Revoke" }
      responses:
        "200": { $ref: "#/components/responses/Done" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/oauth2/authorize:
    get:
      operationId: authorize
      summary: Start signing in through a browser
      description: Any client id and any http or https callback will do.
      tags: [sign-in]
      security: []
      parameters:
        - $ref: "#/components/parameters/client_id"
        - $ref: "#/components/parameters/redirect_uri"
        - $ref: "#/components/parameters/response_type"
        - $ref: "#/components/parameters/state"
      responses:
        "302": { $ref: "#/components/responses/Redirect" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/oauth2/login:
    get:
      operationId: showLogin
      summary: Show the login page
      tags: [sign-in]
      security: []
      parameters:
        - $ref: "#/components/parameters/client_id"
        - $ref: "#/components/parameters/redirect_uri"
        - $ref: "#/components/parameters/response_type"
        - $ref: "#/components/parameters/state"
      responses:
        "200": { $ref: "#/components/responses/Page" }
        default: { $ref: "#/components/responses/Failed" }
    post:
      operationId: logIn
      summary: Go to the callback with a code or a token, or show the page again
      tags: [sign-in]
      security: []
      parameters:
        - $ref: "#/components/parameters/client_id"
        - $ref: "#/components/parameters/redirect_uri"
        - $ref: "#/components/parameters/response_type"
        - $ref: "#/components/parameters/state"
      requestBody: { $ref: "#/components/requestBodies/Login" }
      responses:
        "200": { $ref: "#/components/responses/Page" }
        "302": { $ref: "#/components/responses/Redirect" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/oauth2/logout:
    get:
      operationId: logOut
      summary: Go to `redirect_url`, or say that the user has logged out
      description: Tokens stay valid until they are revoked.
      tags: [sign-in]
      security: []
      parameters:
        - $ref: "#/components/parameters/redirect_url"
      responses:
        "200": { $ref: "#/components/responses/Page" }
        "302": { $ref: "#/components/responses/Redirect" }
        default: { $ref: "#/components/responses/Failed" }
    post:
      operationId: logOutByPost
      summary: The same, for a form
      tags: [sign-in]
      security: []
      parameters:
        - $ref: "#/components/parameters/redirect_url"
      responses:
        "200": { $ref: "#/components/responses/Page" }
        "302": { $ref: "#/components/responses/Redirect" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/oauth2/.well-known/oauth-authorization-server:
    get:
      operationId: discover
      summary: List the addresses of the sign-in service
      tags: [sign-in]
      security: []
      responses:
        "200": { $ref: "#/components/responses/Discovery" }
        default: { $ref: "#/components/responses/Failed" }

  /v3/oauth2/userinfo:
    get:
      operationId: getUserInfo
      summary: Describe the caller
      tags: [sign-in]
      responses: &profile
        "200": { $ref: "#/components/responses/Profile" }
        "400": { $ref: "#/components/responses/BadInput" }

  /v3/oauth2/profiles:
    get:
      operationId: listProfiles
      summary: List users
      tags: [sign-in]
      parameters:
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/offset"
      responses:
        "200": { $ref: "#/components/responses/Profiles" }
        "400": { $ref: "#/components/responses/BadInput" }

  /v3/oauth2/profiles/{username}:
    parameters:
      - $ref: "#/components/parameters/usernameInPath"
    get:
      operationId: getProfile
      summary: Describe a user
      tags: [sign-in]
      responses: *profile

  /v3/tenants:
    get:
      operationId: listTenants
      summary: List the one tenant
      tags: [sign-in]
      security: []
      responses:
        "200": { $ref: "#/components/responses/Tenants" }
        "400": { $ref: "#/components/responses/BadInput" }

  /v3/tenants/{id}:
    parameters: &byId
      - $ref: "#/components/parameters/id"
    get:
      operationId: getTenant
      summary: Describe the tenant, with its public key
      tags: [sign-in]
      security: []
      responses:
        "200": { $ref: "#/components/responses/Tenant" }
        "400": { $ref: "#/components/responses/BadInput" }

  /v3/sites:
    get:
      operationId: listSites
      summary: List the one site
      tags: [sign-in]
      security: []
      responses:
        "200": { $ref: "#/components/responses/Sites" }
        "400": { $ref: "#/components/responses/BadInput" }

  /v3/sites/{id}:
    parameters: *byId
    get:
      operationId: getSite
      summary: Describe the site
      tags: [sign-in]
      security: []
      responses:
        "200": { $ref: "#/components/responses/Site" }
        "400": { $ref: "#/components/responses/BadInput" }

components:
  securitySchemes:
    token: { type: apiKey, in: header, name: X-Tapis-Token }

  parameters:
    systemId:
      name: systemId
      in: path
      required: true
      schema: { type: string }
    path:
      name: path
      in: path
      required: true
      description: Percent-decoded once. Its slashes may be sent as they are or as `%2F`.
      schema: { type: string }
    usernameInPath:
      name: username
      in: path
      required: true
      schema: { type: string }
    id:
      name: id
      in: path
      required: true
      schema: { type: string }
    permission:
      name: permission
      in: path
      required: true
      schema: { $ref: "#/components/schemas/SystemPermission" }
    username:
      name: username
      in: query
      description: A revoke needs it. On a GET it is by default the caller.
      schema: { type: string }
    zip:
      name: zip
      in: query
      description: Sends a zip. A link to a directory does so by default.
      schema: { type: boolean }
    impersonationId:
      name: impersonationId
      in: query
      description: For services. A user gets 403.
      schema: { type: string }
    sharedCtx:
      name: sharedCtx
      in: query
      description: For services. A user gets 403.
      schema: { type: string }
    recurse:
      name: recurse
      in: query
      schema: { type: boolean, default: false }
    limit:
      name: limit
      in: query
      description: In a recursive listing it applies to each directory.
      schema: { type: integer, minimum: 0, maximum: 1000 }
    offset:
      name: offset
      in: query
      schema: { type: integer, minimum: 0, default: 0 }
    listType:
      name: listType
      in: query
      schema:
        {
          type: string,
          enum: [OWNED, SHARED_PUBLIC, SHARED_DIRECT, READ_PERM, MINE, ALL],
          default: OWNED,
        }
    select:
      name: select
      in: query
      description: Field names, `summaryAttributes` or `allAttributes`, with commas between them.
      schema: { type: string }
    search:
      name: search
      in: query
      description: Such as `id.like.project.*`, or `(deleted.eq.false)~(owner.in.ada,ben)`.
      schema: { type: string }
    systemLimit:
      name: limit
      in: query
      description: A negative one gives all.
      schema: { type: integer, default: 100 }
    skip:
      name: skip
      in: query
      schema: { type: integer, default: 0 }
    orderBy:
      name: orderBy
      in: query
      description: Attributes with commas between them, such as `updated(desc),id`.
      schema: { type: string }
    startAfter:
      name: startAfter
      in: query
      description: A value of the first attribute in `orderBy`.
      schema: { type: string }
    computeTotal:
      name: computeTotal
      in: query
      schema: { type: boolean, default: false }
    name:
      name: name
      in: path
      required: true
      schema: { type: string }
    pattern:
      name: pattern
      in: query
      description: Filters on the name before paging. `*` and `?` are wildcards, or after `regex:` it is a search.
      schema: { type: string }
    range:
      name: range
      in: header
      description: Such as `2,5`, which skips two bytes and sends up to five.
      schema: { type: string }
    more:
      name: more
      in: header
      description: The number of a page of about a kilobyte.
      schema: { type: integer, minimum: 1 }
    download:
      name: download
      in: query
      description: Sends an attachment, in place of something to show inline.
      schema: { type: boolean, default: false }
    linkListType:
      name: listType
      in: query
      description: With `ALL`, a tenant admin gets everyone's links.
      schema: { type: string, enum: [OWNED, ALL], default: OWNED }
    followLinks:
      name: followLinks
      in: query
      description: It makes no difference, since the mock's host has no symbolic links.
      schema: { type: boolean, default: false }
    recursive:
      name: recursive
      in: query
      schema: { type: boolean, default: false }
    showDeleted:
      name: showDeleted
      in: query
      schema: { type: boolean, default: false }
    skipCredentialCheck:
      name: skipCredentialCheck
      in: query
      schema: { type: boolean, default: false }
    hasCredentials:
      name: hasCredentials
      in: query
      description: Keeps the systems for which the caller has a stored credential, or has none.
      schema: { type: boolean }
    authnMethod:
      name: authnMethod
      in: query
      schema: { $ref: "#/components/schemas/AuthnMethod" }
    requireExecPerm:
      name: requireExecPerm
      in: query
      description: Refuses unless the caller may run jobs on the system.
      schema: { type: boolean, default: false }
    createTmsKeys:
      name: createTmsKeys
      in: query
      description: Has Tapis make the user's keys, with `{}` as the body. A TMS_KEYS system needs it, and a static one refuses it.
      schema: { type: boolean, default: false }
    returnCredentials:
      name: returnCredentials
      in: query
      description: For services. A user gets 403.
      schema: { type: boolean, default: false }
    sharedAppCtx:
      name: sharedAppCtx
      in: query
      description: For services. A user gets 403.
      schema: { type: string }
    resourceTenant:
      name: resourceTenant
      in: query
      description: For services. A user gets 403.
      schema: { type: string }
    client_id:
      name: client_id
      in: query
      schema: { type: string }
    redirect_uri:
      name: redirect_uri
      in: query
      schema: { type: string }
    state:
      name: state
      in: query
      schema: { type: string }
    redirect_url:
      name: redirect_url
      in: query
      schema: { type: string }
    response_type:
      name: response_type
      in: query
      schema: { type: string, enum: [code, token] }
    includeSummary:
      name: includeSummary
      in: query
      description: Without it, the task's four counters are 0.
      schema: { type: boolean }

  requestBodies:
    Grant:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/GrantRequest" }
          example: { username: rclemens, permission: READ }
    Users:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/UsersRequest" }
          example: { users: [rclemens] }
    Permissions:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/PermissionsRequest" }
          example: { permissions: [READ, EXECUTE] }
    Mkdir:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/MkdirRequest" }
          example: { path: /data/new }
    MoveCopy:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/MoveCopyRequest" }
          example: { operation: MOVE, newPath: /data/b.txt }
    Upload:
      required: true
      content:
        multipart/form-data:
          schema: { $ref: "#/components/schemas/UploadRequest" }
    Token:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/TokenRequest" }
          example: { grant_type: password, username: nryan, password: secret }
        application/x-www-form-urlencoded:
          schema: { $ref: "#/components/schemas/TokenRequest" }
    Link:
      content:
        application/json:
          schema: { $ref: "#/components/schemas/LinkRequest" }
          example: { allowedUses: 3, validSeconds: 600 }
    HostCommand:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/HostCommandRequest" }
          example: { operation: CHMOD, argument: "640" }
    Acl:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/AclRequest" }
          example:
            { operation: ADD, aclString: "d:u:jdoe:rwX,u:jdoe:rwX", recursionMethod: PHYSICAL }
    NewSystem:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/NewSystemRequest" }
          example:
            id: lab
            systemType: LINUX
            host: files.example
            rootDir: /lab
            defaultAuthnMethod: PASSWORD
            canExec: false
    SystemReplacement:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SystemReplacementRequest" }
          example: { host: files.example, defaultAuthnMethod: PASSWORD }
    Refresh:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [refresh_token]
            properties: { refresh_token: { type: string } }
    SystemPatch:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SystemPatchRequest" }
          example: { notes: { title: Rivers } }
    Credential:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/CredentialRequest" }
          example: { password: made-up }
    Transfer:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/TransferRequest" }
          example:
            { elements: [{ sourceURI: "tapis://home/a.txt", destinationURI: "tapis://lab/a.txt" }] }
    Revoke:
      required: true
      content:
        application/json:
          schema: { $ref: "#/components/schemas/RevokeRequest" }
    Login:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema: { $ref: "#/components/schemas/LoginRequest" }

  responses:
    Done:
      description: Done.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/DoneEnvelope" }
    Permission:
      description: The permission.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/PermissionEnvelope" }
    ShareInfo:
      description: The shares.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ShareInfoEnvelope" }
    Listing:
      description: The entries, by name in any case.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ListingEnvelope" }
    System:
      description: The system.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SystemEnvelope" }
    Systems:
      description: The systems.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SystemsEnvelope" }
    SystemShares:
      description: The shares.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SystemSharesEnvelope" }
    Updated:
      description: The URL of what was made or changed.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/UpdatedEnvelope" }
    Names:
      description: The permissions.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/NamesEnvelope" }
    Check:
      description: The service is up.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/CheckEnvelope" }
    Tokens:
      description: The tokens.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/TokensEnvelope" }
    Profile:
      description: The user.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ProfileEnvelope" }
    Profiles:
      description: The users.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ProfilesEnvelope" }
    Tenant:
      description: The tenant.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/TenantEnvelope" }
    Tenants:
      description: The tenants.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/TenantsEnvelope" }
    Site:
      description: The site.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SiteEnvelope" }
    Sites:
      description: The sites.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/SitesEnvelope" }
    Link:
      description: The link.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/LinkEnvelope" }
    Links:
      description: The links.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/LinksEnvelope" }
    Changes:
      description: How many things changed.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/ChangesEnvelope" }
    Stat:
      description: The item.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/StatEnvelope" }
    Outcome:
      description: What the command did. It failed unless `exitCode` is 0.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/OutcomeEnvelope" }
    Acl:
      description: The entries, in the order of getfacl.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/AclEnvelope" }
    Flag:
      description: The answer.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/FlagEnvelope" }
    HostVariable:
      description: The value.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/HostVariableEnvelope" }
    Task:
      description: The task.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/TaskEnvelope" }
    Tasks:
      description: The tasks.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/TasksEnvelope" }
    Discovery:
      description: The addresses.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/DiscoveryEnvelope" }
    Content:
      description: The file's bytes.
      content:
        "*/*": {}
    Page:
      description: A page for a person.
      content:
        text/html: {}
    Redirect:
      description: The header `Location` says where to go.
    Refused:
      description: The code that starts the message says why.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
    Failed:
      description: Any refusal. A bad token, and some bad input, get bare text.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
        text/plain:
          schema: { type: string }
    BadInput:
      description: The input is wrong. JSON that cannot be read, and a system list's bad number, get bare text.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
        text/plain:
          schema: { type: string }
    Unauthorized:
      description: The token is missing, bad or expired. The body is bare text that starts with `TAPIS_SECURITY_`. An envelope is about a credential for the host instead.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
        text/plain:
          schema: { type: string }

  schemas:
    PathPermission:
      description: MODIFY also allows reading.
      type: string
      enum: [READ, MODIFY]
    SystemPermission:
      description: READ and MODIFY let a user see the system. None of them opens a path.
      type: string
      enum: [READ, MODIFY, EXECUTE]
    AuthnMethod:
      type: string
      enum: [PASSWORD, PKI_KEYS, ACCESS_KEY, TOKEN, TMS_KEYS, CERT]
    GrantRequest:
      type: object
      required: [username, permission]
      additionalProperties: false
      properties:
        username: { type: string, minLength: 1, maxLength: 58 }
        permission: { $ref: "#/components/schemas/PathPermission" }
    UsersRequest:
      type: object
      required: [users]
      additionalProperties: false
      properties:
        users: { type: array, minItems: 1, items: { type: string, minLength: 1, maxLength: 60 } }
    PermissionsRequest:
      type: object
      required: [permissions]
      additionalProperties: false
      properties:
        permissions:
          { type: array, minItems: 1, items: { $ref: "#/components/schemas/SystemPermission" } }
    MkdirRequest:
      type: object
      required: [path]
      additionalProperties: false
      properties:
        path: { type: string }
    MoveCopyRequest:
      type: object
      required: [operation, newPath]
      additionalProperties: false
      properties:
        operation: { type: string, enum: [MOVE, COPY, SERVICE_MOVE_FILE_OR_DIRECTORY] }
        newPath:
          { type: string, description: The whole new path or an existing directory to go into. }
    UploadRequest:
      type: object
      required: [file]
      properties:
        file: { type: string, format: binary }
    TokenRequest:
      type: object
      required: [grant_type]
      properties:
        grant_type: { type: string, enum: [password, authorization_code, refresh_token] }
        code: { type: string }
        redirect_uri: { type: string }
        username: { type: string }
        password: { type: string }
        refresh_token: { type: string }
    FilePermission:
      type: object
      required: [tenantId, username, systemId, path, permission]
      properties:
        tenantId: { type: string }
        username: { type: string }
        systemId: { type: string }
        path: { type: string, description: As it was sent. }
        permission: { type: [string, "null"], enum: [READ, MODIFY, null] }
    UserShare:
      type: object
      required: [username, path]
      properties:
        username: { type: string }
        path: { type: string }
        grantor: { type: string }
    ShareInfo:
      type: object
      required: [isPublic, isPublicPath, userSet, userShareInfoSet]
      properties:
        isPublic: { type: boolean }
        isPublicPath: { type: [string, "null"] }
        userSet: { type: array, items: { type: string } }
        userShareInfoSet: { type: array, items: { $ref: "#/components/schemas/UserShare" } }
    FileEntry:
      type: object
      required:
        - mimeType
        - type
        - owner
        - group
        - nativePermissions
        - url
        - lastModified
        - name
        - path
        - size
      properties:
        mimeType: { type: [string, "null"] }
        type: { type: string, enum: [file, dir, symbolic_link, other, unknown] }
        owner: { type: [string, "null"] }
        group: { type: [string, "null"] }
        nativePermissions: { type: [string, "null"] }
        url: { type: string }
        lastModified: { type: [string, "null"] }
        name: { type: string }
        path: { type: string, description: With no leading slash. }
        size: { type: integer, description: In bytes. }
    SystemShares:
      type: object
      required: [publicShare, users]
      properties:
        publicShare: { type: boolean }
        users: { type: array, items: { type: string } }
    PermissionNames:
      type: object
      required: [names]
      properties:
        names: { type: array, items: { $ref: "#/components/schemas/SystemPermission" } }
    TapisSystem:
      description: With `allAttributes`, which the mock gives in full.
      type: object
      required:
        - isPublic
        - isDynamicEffectiveUser
        - sharedWithUsers
        - id
        - owner
        - enabled
        - effectiveUserId
      properties:
        isPublic: { type: boolean }
        isDynamicEffectiveUser: { type: boolean }
        sharedWithUsers: { type: array, items: { type: string } }
        tenant: { type: string }
        id: { type: string }
        description: { type: [string, "null"] }
        systemType: { type: string }
        owner: { type: string }
        host: { type: string }
        enabled: { type: boolean }
        effectiveUserId: { type: string }
        defaultAuthnMethod: { type: string }
        authnCredential: { type: [object, "null"] }
        bucketName: { type: [string, "null"] }
        rootDir: { type: string }
        port: { type: integer }
        useProxy: { type: boolean }
        proxyHost: { type: [string, "null"] }
        proxyPort: { type: integer }
        dtnSystemId: { type: [string, "null"] }
        canExec: { type: boolean }
        canRunBatch: { type: boolean }
        enableCmdPrefix: { type: boolean }
        mpiCmd: { type: [string, "null"] }
        jobRuntimes: { type: [array, "null"], items: {} }
        jobWorkingDir: { type: [string, "null"] }
        jobEnvVariables: { type: array, items: {} }
        jobMaxJobs: { type: integer }
        jobMaxJobsPerUser: { type: integer }
        batchScheduler: { type: [string, "null"] }
        batchLogicalQueues: { type: array, items: {} }
        batchDefaultLogicalQueue: { type: [string, "null"] }
        batchSchedulerProfile: { type: [string, "null"] }
        jobCapabilities: { type: array, items: {} }
        tags: { type: array, items: { type: string } }
        notes: { type: object, additionalProperties: true }
        importRefId: { type: [string, "null"] }
        uuid: { type: string }
        allowChildren: { type: boolean }
        parentId: { type: [string, "null"] }
        deleted: { type: boolean }
        created: { type: string }
        updated: { type: string }
    SelectedSystem:
      description: A whole system, or with `select` its id and the named fields, **with booleans as text**.
      anyOf:
        - $ref: "#/components/schemas/TapisSystem"
        - {
            type: object,
            required: [id],
            properties: { id: { type: string } },
            additionalProperties: true,
          }
    ListMetadata:
      type: object
      required: [recordCount, recordLimit, recordsSkipped, orderBy, startAfter, totalCount]
      properties:
        recordCount: { type: integer }
        recordLimit: { type: integer }
        recordsSkipped: { type: integer }
        orderBy: { type: [string, "null"] }
        startAfter: { type: [string, "null"] }
        totalCount: { type: integer, description: -1 without `computeTotal`. }
    AccessToken:
      type: object
      required: [access_token, expires_at, expires_in, jti]
      properties:
        access_token: { type: string }
        expires_at: { type: string }
        expires_in: { type: integer }
        jti: { type: string }
    RefreshToken:
      type: object
      required: [refresh_token, expires_at, expires_in, jti]
      properties:
        refresh_token: { type: string }
        expires_at: { type: string }
        expires_in: { type: integer }
        jti: { type: string }
    IssuedTokens:
      type: object
      required: [access_token]
      properties:
        access_token: { $ref: "#/components/schemas/AccessToken" }
        refresh_token: { $ref: "#/components/schemas/RefreshToken" }
    Profile:
      type: object
      required: [username]
      properties:
        username: { type: string }
        email: { type: [string, "null"] }
        given_name: { type: [string, "null"] }
        last_name: { type: [string, "null"] }
        dn: { type: [string, "null"] }
        uid: { type: [integer, "null"] }
        phone: { type: [string, "null"] }
        mobile_phone: { type: [string, "null"] }
        create_time: { type: [string, "null"] }
    Tenant:
      type: object
      required: [tenant_id, site_id, base_url, public_key]
      properties:
        tenant_id: { type: string }
        site_id: { type: string }
        base_url: { type: string }
        public_key: { type: string, description: In PEM form. }
        status: { type: string }
        token_service: { type: string }
        security_kernel: { type: string }
        authenticator: { type: string }
        owner: { type: string }
        admin_user: { type: string }
        token_gen_services: { type: array, items: { type: string } }
        description: { type: string }
    Site:
      type: object
      required: [site_id, primary]
      properties:
        site_id: { type: string }
        primary: { type: boolean }
        base_url: { type: string }
        tenant_base_url_template: { type: string }
        site_admin_tenant_id: { type: string }
        services: { type: array, items: { type: string } }
    LinkRequest:
      type: object
      additionalProperties: false
      properties:
        allowedUses: { type: integer, minimum: -1, description: "At first 1. -1 is no limit." }
        validSeconds: { type: integer, minimum: 1, description: From now. At first 30 days. }
    Link:
      type: object
      required:
        - id
        - systemId
        - path
        - allowedUses
        - timesUsed
        - jwtUser
        - jwtTenantId
        - owner
        - tenantId
        - redeemUrl
        - expiration
        - created
        - updated
      properties:
        id: { type: string }
        systemId: { type: string }
        path: { type: string, description: As it was sent. }
        allowedUses: { type: integer }
        timesUsed: { type: integer }
        jwtUser: { type: string }
        jwtTenantId: { type: string }
        owner: { type: string, description: The maker. }
        tenantId: { type: string }
        redeemUrl: { type: string }
        expiration: { type: string }
        created: { type: string }
        updated: { type: string }
    SelectedLink:
      description: The fields that `select` names. By default, all but `jwtTenantId` and `updated`.
      type: object
      properties:
        id: { type: string }
        systemId: { type: string }
        path: { type: string, description: As it was sent. }
        allowedUses: { type: integer }
        timesUsed: { type: integer }
        jwtUser: { type: string }
        jwtTenantId: { type: string }
        owner: { type: string, description: The maker. }
        tenantId: { type: string }
        redeemUrl: { type: string }
        expiration: { type: string }
        created: { type: string }
        updated: { type: string }
    ChangeCount:
      type: object
      required: [changes]
      properties:
        changes: { type: integer }
    Flag:
      type: object
      required: [aBool]
      properties:
        aBool: { type: boolean }
    HostVariable:
      type: object
      required: [name]
      properties:
        name: { type: string, description: The value. }
    FileStat:
      type: object
      required: [absolutePath, uid, gid, size, perms, accessTime, modifyTime, dir, link]
      properties:
        absolutePath: { type: string }
        uid: { type: integer }
        gid: { type: integer }
        size: { type: integer }
        perms: { type: string, description: Such as `rw-r--r--`. }
        accessTime: { type: string }
        modifyTime: { type: string }
        dir: { type: boolean }
        link: { type: boolean }
    HostCommandRequest:
      type: object
      required: [operation, argument]
      additionalProperties: false
      properties:
        operation: { type: string, enum: [CHMOD, CHOWN, CHGRP] }
        argument: { type: string }
    AclRequest:
      type: object
      required: [operation]
      additionalProperties: false
      properties:
        operation: { type: string, enum: [ADD, REMOVE, REMOVE_ALL, REMOVE_DEFAULT] }
        aclString: { type: string, description: For ADD and REMOVE. }
        recursionMethod: { type: string, enum: [NONE, PHYSICAL, LOGICAL] }
    CommandOutcome:
      type: object
      required: [command, exitCode, stdOut, stdErr]
      properties:
        command: { type: string }
        exitCode: { type: integer }
        stdOut: { type: string }
        stdErr: { type: string }
    AclEntry:
      type: object
      required: [defaultAcl, type, principal, permissions]
      properties:
        defaultAcl: { type: boolean }
        type: { type: string, enum: [user, group, mask, other] }
        principal: { type: [string, "null"] }
        permissions: { type: string, description: "Such as `rw-`, before the mask." }
    CredentialRequest:
      type: object
      additionalProperties: false
      properties:
        loginUser: { type: string }
        password: { type: string }
        privateKey: { type: string }
        publicKey: { type: string }
        accessKey: { type: string }
        accessSecret: { type: string }
        accessToken: { type: string }
        refreshToken: { type: string }
        certificate: { type: string }
    SystemPatchRequest:
      description: It also takes `allowChildren` and the proxy and job settings.
      type: object
      properties:
        description: { type: string }
        host: { type: string, minLength: 1, maxLength: 256 }
        effectiveUserId: { type: string, minLength: 1, maxLength: 60 }
        defaultAuthnMethod: { $ref: "#/components/schemas/AuthnMethod" }
        port: { type: integer }
        tags: { type: array, items: { type: string } }
        notes: { type: object, additionalProperties: true }
    SystemReplacementRequest:
      description: It takes all that a new system does, and all that a look-up of a system gives.
      type: object
      required: [host, defaultAuthnMethod]
      properties:
        description: { type: [string, "null"] }
        host: { type: string, minLength: 1, maxLength: 256 }
        defaultAuthnMethod: { $ref: "#/components/schemas/AuthnMethod" }
        port: { type: integer }
        tags: { type: array, items: { type: string } }
        notes: { type: object, additionalProperties: true }
    NewSystemRequest:
      description: |
        It also takes `allowChildren`, the proxy and job settings, and all that a look-up of a system
        gives. A setting that a look-up can give as null may be null here, which leaves it out.
      type: object
      required: [id, systemType, host, defaultAuthnMethod, canExec]
      properties:
        id: { type: string, minLength: 1, maxLength: 80 }
        systemType: { type: string, enum: [LINUX, S3, IRODS, GLOBUS] }
        owner: { type: string, description: By default the caller. Only an admin may name another. }
        enabled: { type: boolean }
        rootDir:
          type: string
          description: On a static system with a credential, it may start with `HOST_EVAL($HOME)`.
        canExec: { type: boolean }
        authnCredential:
          anyOf: [{ $ref: "#/components/schemas/CredentialRequest" }, { type: "null" }]
        description: { type: [string, "null"] }
        host: { type: string, minLength: 1, maxLength: 256 }
        effectiveUserId: { type: string, minLength: 1, maxLength: 60 }
        defaultAuthnMethod: { $ref: "#/components/schemas/AuthnMethod" }
        port: { type: integer }
        tags: { type: array, items: { type: string } }
        notes: { type: object, additionalProperties: true }
    RevokeRequest:
      type: object
      required: [token]
      properties:
        token: { type: string }
    LoginRequest:
      type: object
      properties:
        username: { type: string }
        password: { type: string }
        as: { type: string, description: A user who has no password. }
    Discovery:
      type: object
      required:
        - issuer
        - authorization_endpoint
        - token_endpoint
        - jwks_uri
        - registration_endpoint
        - grant_types_supported
      properties:
        issuer: { type: string }
        authorization_endpoint: { type: string }
        token_endpoint:
          {
            type: string,
            description: "As on the service it ends in `/token`, though the route is `/tokens`.",
          }
        jwks_uri: { type: string }
        registration_endpoint: { type: string }
        grant_types_supported: { type: array, items: { type: string } }
    TransferElement:
      type: object
      required: [sourceURI, destinationURI]
      properties:
        sourceURI: { type: string, description: "`tapis://SYSTEM/PATH`, not encoded." }
        destinationURI:
          type: string
          description: A file goes inside it if it ends in a slash. A directory's contents always do.
        optional: { type: boolean, description: Whether the task may complete without this source. }
        transferType: { type: string, enum: [TRANSFER] }
        tag: { type: string, description: The service ignores it. }
    TransferRequest:
      type: object
      required: [elements]
      properties:
        tag: { type: string }
        elements:
          { type: array, minItems: 1, items: { $ref: "#/components/schemas/TransferElement" } }
    TransferStep:
      description: What an element of a task and each of its items have in common.
      type: object
      required: [id, sourceURI, destinationURI, status, totalBytes, bytesTransferred, errorMessage]
      properties:
        id: { type: integer }
        uuid: { type: string }
        taskId: { type: integer }
        tenantId: { type: string }
        username: { type: string }
        sourceURI: { type: string }
        destinationURI: { type: string }
        status: { type: string }
        totalBytes: { type: integer }
        bytesTransferred: { type: integer }
        optional: { type: boolean }
        tag: { type: [string, "null"] }
        transferType: { type: [string, "null"] }
        srcSharedCtxGrantor: { type: "null" }
        destSharedCtxGrantor: { type: "null" }
        errorMessage: { type: [string, "null"] }
        finalMessage: { type: [string, "null"] }
        created: { type: string }
        startTime: { type: [string, "null"] }
        endTime: { type: [string, "null"] }
    TransferPart:
      allOf:
        - $ref: "#/components/schemas/TransferStep"
        - type: object
          properties:
            children: { type: array, items: { $ref: "#/components/schemas/TransferItem" } }
    TransferItem:
      allOf:
        - $ref: "#/components/schemas/TransferStep"
        - type: object
          required: [parentTaskId, isDir, dir, retries, externalTaskId, children]
          properties:
            parentTaskId: { type: integer }
            isDir: { type: boolean }
            dir: { type: boolean }
            retries: { type: integer }
            externalTaskId: { type: string }
            children: { type: "null" }
    TransferTask:
      type: object
      required:
        - id
        - uuid
        - username
        - tenantId
        - tag
        - status
        - created
        - startTime
        - endTime
        - parentTasks
        - estimatedTotalBytes
        - totalBytesTransferred
        - totalTransfers
        - completeTransfers
        - errorMessage
      properties:
        id: { type: integer }
        uuid: { type: string }
        username: { type: string }
        tenantId: { type: string }
        tag: { type: [string, "null"] }
        status:
          { type: string, description: "ACCEPTED, IN_PROGRESS, COMPLETED, FAILED or CANCELLED." }
        created: { type: string }
        startTime: { type: [string, "null"] }
        endTime: { type: [string, "null"] }
        parentTasks: { type: [array, "null"], items: { $ref: "#/components/schemas/TransferPart" } }
        estimatedTotalBytes: { type: integer }
        totalBytesTransferred: { type: integer }
        totalTransfers: { type: integer }
        completeTransfers: { type: integer }
        errorMessage: { type: [string, "null"] }
    Envelope:
      type: object
      required: [status, message, version]
      properties:
        status: { type: string, enum: [success] }
        message: { type: string }
        version: { type: string }
        commit: { type: string }
        build: { type: string }
        metadata:
          { type: [object, "null"], description: For a list of systems it is a `ListMetadata`. }
    Error:
      type: object
      required: [status, message, result, version]
      properties:
        status: { type: string, description: The HTTP reason or else "error". }
        message: { type: string }
        result: { type: "null" }
        version: { type: string }
        metadata: { type: [object, "null"] }
    DoneEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { type: "null" } }
    CheckEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { type: string } }
    PermissionEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/FilePermission" } }
    ShareInfoEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/ShareInfo" } }
    ListingEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { type: array, items: { $ref: "#/components/schemas/FileEntry" } } }
    SystemEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/SelectedSystem" } }
    SystemsEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties:
            { result: { type: array, items: { $ref: "#/components/schemas/SelectedSystem" } } }
    SystemSharesEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/SystemShares" } }
    UpdatedEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties:
            { result: { type: object, required: [url], properties: { url: { type: string } } } }
    NamesEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/PermissionNames" } }
    TokensEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/IssuedTokens" } }
    ProfileEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/Profile" } }
    ProfilesEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { type: array, items: { $ref: "#/components/schemas/Profile" } } }
    TenantEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/Tenant" } }
    TenantsEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { type: array, items: { $ref: "#/components/schemas/Tenant" } } }
    SiteEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/Site" } }
    SitesEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { type: array, items: { $ref: "#/components/schemas/Site" } } }
    LinkEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/Link" } }
    LinksEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties:
            { result: { type: array, items: { $ref: "#/components/schemas/SelectedLink" } } }
    ChangesEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/ChangeCount" } }
    StatEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/FileStat" } }
    OutcomeEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/CommandOutcome" } }
    AclEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { type: array, items: { $ref: "#/components/schemas/AclEntry" } } }
    FlagEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/Flag" } }
    HostVariableEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/HostVariable" } }
    TaskEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/TransferTask" } }
    TasksEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties:
            { result: { type: array, items: { $ref: "#/components/schemas/TransferTask" } } }
    DiscoveryEnvelope:
      allOf:
        - $ref: "#/components/schemas/Envelope"
        - type: object
          required: [result]
          properties: { result: { $ref: "#/components/schemas/Discovery" } }
