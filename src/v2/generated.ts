// Generated from openapi/openapi.yaml by `npm run generate`. Do not edit.
/** The paths of openapi/openapi.yaml, in the form of openapi-typescript. */
export interface paths {
    "/files/v2/pems/system/{systemId}/{path}": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /** List the permissions on an item, or those of one user */
        get: operations["listPermissions"];
        put?: never;
        /** Grant a permission, or revoke one with NONE */
        post: operations["grantPermission"];
        /** Remove the grants on an item */
        delete: operations["dropPermissions"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/files/v2/pems/system/{systemId}": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        /** List the permissions on a system's root */
        get: operations["listRootPermissions"];
        put?: never;
        /** Grant or revoke a permission on a system's root */
        post: operations["grantRootPermission"];
        /** Remove the grants on a system's root */
        delete: operations["dropRootPermissions"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/files/v2/pems/{path}": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /** List the permissions on an item of the default system */
        get: operations["listPermissionsOnDefaultSystem"];
        put?: never;
        /** Grant or revoke a permission on an item of the default system */
        post: operations["grantPermissionOnDefaultSystem"];
        /** Remove the grants on an item of the default system */
        delete: operations["dropPermissionsOnDefaultSystem"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/files/v2/listings/system/{systemId}/{path}": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /**
         * List a directory, or describe a file
         * @description Needs READ. A directory comes first, named `.`, and paging counts it.
         */
        get: operations["listFiles"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/files/v2/listings/{path}": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /** List a directory of the default system */
        get: operations["listFilesOnDefaultSystem"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/files/v2/media/system/{systemId}/{path}": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /**
         * Download a file
         * @description Needs READ.
         */
        get: operations["downloadFile"];
        /**
         * Make a directory, or rename, move or copy an item
         * @description Needs WRITE on the addressed path, or READ for a copy, and WRITE at the destination.
         */
        put: operations["makeDirectory"];
        /**
         * Upload a file into a directory
         * @description Needs WRITE on the file's path. An overwrite keeps the owner and the grants.
         */
        post: operations["uploadFile"];
        /**
         * Delete an item, all below it, and their grants
         * @description Needs WRITE.
         */
        delete: operations["deleteFile"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/files/v2/media/{path}": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /** Download a file of the default system */
        get: operations["downloadFileOnDefaultSystem"];
        /** Make a directory, or rename, move or copy, on the default system */
        put: operations["makeDirectoryOnDefaultSystem"];
        /** Upload a file to the default system */
        post: operations["uploadFileOnDefaultSystem"];
        /** Delete an item of the default system */
        delete: operations["deleteFileOnDefaultSystem"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/files/v2/history/system/{systemId}/{path}": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /**
         * List what has happened to an item, oldest first
         * @description Needs READ.
         */
        get: operations["listHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/files/v2/history/{path}": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /** List what has happened to an item of the default system */
        get: operations["listHistoryOnDefaultSystem"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/files/v2/download/{username}/system/{systemId}/{path}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example nryan */
                username: components["parameters"]["usernameInPath"];
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /**
         * Download a published file, with no token
         * @description The user `public` needs READ; the username in the path plays no part. A directory serves its index.html or index.htm.
         */
        get: operations["downloadPublicFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/files/v2/download/{username}/{path}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example nryan */
                username: components["parameters"]["usernameInPath"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /** Download a published file from the default system */
        get: operations["downloadPublicFileOnDefaultSystem"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/systems/v2": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the systems on which the caller has a role */
        get: operations["listSystems"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/systems/v2/{systemId}": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        /** Describe a system */
        get: operations["getSystem"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/systems/v2/{systemId}/roles": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        /**
         * List the roles on a system
         * @description A manager gets the owner and then the stored roles. Anyone else gets their own.
         */
        get: operations["listRoles"];
        put?: never;
        /** Give a user a role, or take it away with NONE */
        post: operations["setRole"];
        /** Remove every role on a private system */
        delete: operations["removeRoles"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/systems/v2/{systemId}/roles/{username}": {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /** @example nryan */
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        /**
         * Show one user's role
         * @description A manager gets an object. Anyone else may ask for their own, and gets an array.
         */
        get: operations["getRole"];
        put?: never;
        /** Give this user a role */
        post: operations["setRoleOfUser"];
        /** Remove this user's role on a private system */
        delete: operations["removeRole"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/profiles/v2": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List users
         * @description Each filter is an exact match, and only the first that is given applies.
         */
        get: operations["listProfiles"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/profiles/v2/{username}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Describe a user, or the caller with `me` */
        get: operations["getProfile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Get a token by password, or refresh one */
        post: operations["issueToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
/** The components of openapi/openapi.yaml, in the form of openapi-typescript. */
export interface components {
    schemas: {
        /**
         * @description READ views, WRITE edits and EXECUTE runs. None of the three implies another.
         * @enum {string}
         */
        Permission: "NONE" | "READ" | "WRITE" | "EXECUTE" | "READ_WRITE" | "READ_EXECUTE" | "WRITE_EXECUTE" | "ALL";
        /**
         * @description Further names that the `service` profile takes.
         * @enum {string}
         */
        PermissionAlias: "OWNER" | "READ_PERMISSION" | "WRITE_PERMISSION" | "READ_WRITE_PERMISSION";
        /** @description A boolean, or its text. */
        Flag: boolean | ("true" | "false");
        /** @description The `guide` profile requires `permission`. Without it the `service` profile reads the four flags, and copies an absent `read` or `write` from the caller's own access. */
        GrantRequest: {
            /** @description Any name, known or not. `public` and `world` stand for everyone. */
            username: string;
            permission?: components["schemas"]["Permission"] | components["schemas"]["PermissionAlias"] | string;
            recursive?: components["schemas"]["Flag"];
            read?: components["schemas"]["Flag"];
            write?: components["schemas"]["Flag"];
            execute?: components["schemas"]["Flag"];
            all?: components["schemas"]["Flag"];
        };
        Link: {
            href: string;
        };
        Access: {
            read: boolean;
            write: boolean;
            execute: boolean;
        };
        /** @description One user's access to one item. */
        Entry: {
            username: string;
            internalUsername: string | null;
            permission: components["schemas"]["Access"];
            recursive: boolean;
            _links: {
                self: components["schemas"]["Link"];
                file: components["schemas"]["Link"];
                profile: components["schemas"]["Link"];
            };
        };
        Entries: components["schemas"]["Entry"][];
        /** @description The `guide` profile's answer to `?username=`. It leaves `execute` out while that is false. */
        UserSummary: {
            username: string;
            permission: {
                read: boolean;
                write: boolean;
                execute?: boolean;
            };
            _links: {
                self: components["schemas"]["Link"];
                parent: components["schemas"]["Link"];
                profile: components["schemas"]["Link"];
            };
        };
        FilteredEntry: {
            username?: string;
            internalUsername?: string | null;
            permission?: {
                read?: boolean;
                write?: boolean;
                execute?: boolean;
            };
            recursive?: boolean;
            _links?: {
                [key: string]: components["schemas"]["Link"];
            };
        };
        FilteredEntries: components["schemas"]["FilteredEntry"][];
        /** @description Only with `filter`. Any of the other forms, cut down to the named fields. */
        Filtered: components["schemas"]["FilteredEntry"] | components["schemas"]["FilteredEntries"] | (components["schemas"]["Envelope"] & {
            result: components["schemas"]["FilteredEntries"];
        });
        FileInfo: {
            name: string;
            path: string;
            /** Format: date-time */
            lastModified: string;
            length: number;
            /** @description What the storage reports. It is not the caller's grant. */
            permissions: string;
            format: string;
            system: string;
            mimeType: string;
            /** @enum {string} */
            type: "file" | "dir";
            _links: {
                self: components["schemas"]["Link"];
                system: components["schemas"]["Link"];
                metadata?: components["schemas"]["Link"];
                history?: components["schemas"]["Link"];
            };
        };
        Listing: components["schemas"]["FileInfo"][];
        UploadRequest: {
            /** Format: binary */
            fileToUpload: Blob;
            /** @description The name to store, if not the part's own. It may not hold a slash or be `..`. */
            fileName?: string;
        };
        ActionRequest: {
            /** @description One of `mkdir`, `rename`, `move` and `copy`, in any letter case. */
            action: string;
            /** @description For `mkdir` it is joined to the addressed path, and for `rename` to that path's directory. For `move` and `copy` it starts at the root. */
            path: string;
        };
        FileRecord: {
            name: string;
            uuid: string;
            owner: string;
            internalUsername?: string | null;
            /** Format: date-time */
            lastModified: string;
            source?: string | null;
            path: string;
            status: string;
            systemId: string;
            nativeFormat: string;
            _links: {
                self: components["schemas"]["Link"];
                system: components["schemas"]["Link"];
                profile?: components["schemas"]["Link"];
                history?: components["schemas"]["Link"];
                notification?: components["schemas"]["Link"][];
            };
        };
        HistoryEvent: {
            /**
             * @example CREATED
             * @example STAGING_COMPLETED
             * @example MOVED
             * @example PERMISSION_GRANT
             */
            status: string;
            /** Format: date-time */
            created: string;
            createdBy: string;
            description: string;
        };
        History: components["schemas"]["HistoryEvent"][];
        SystemSummary: {
            id: string;
            name: string;
            type: string;
            description: string | null;
            status: string;
            public: boolean;
            default: boolean;
            /** Format: date-time */
            lastUpdated: string;
            _links: {
                self: components["schemas"]["Link"];
                roles?: components["schemas"]["Link"];
            };
        };
        Systems: components["schemas"]["SystemSummary"][];
        SystemDetails: components["schemas"]["SystemSummary"] & {
            uuid: string;
            owner: string;
            available: boolean;
            storage: {
                host: string;
                protocol: string;
                rootDir: string;
                homeDir: string;
            };
        };
        /**
         * @description A stored OWNER acts as ADMIN.
         * @enum {string}
         */
        SystemRole: "NONE" | "GUEST" | "USER" | "ADMIN" | "OWNER";
        RoleRequest: {
            /** @description Any name, known or not. It may be left out where the URL has it. */
            username?: string;
            /** @description A `SystemRole` in any letter case. An empty one is NONE. */
            role: string;
        };
        RoleEntry: {
            username: string;
            role: components["schemas"]["SystemRole"];
            _links: {
                self: components["schemas"]["Link"];
                parent: components["schemas"]["Link"];
                profile: components["schemas"]["Link"];
            };
        };
        Roles: components["schemas"]["RoleEntry"][];
        /** @description The mock gives every field. Real tenants differ in all but `username`. */
        UserProfile: {
            username: string;
            first_name?: string;
            last_name?: string;
            full_name?: string;
            email?: string;
            phone?: string;
            mobile_phone?: string;
            status?: string;
            uid?: number | null;
            create_time?: string;
        };
        UserProfiles: components["schemas"]["UserProfile"][];
        Envelope: {
            /** @enum {string} */
            status: "success";
            message: string | null;
            version: string;
        };
        EmptyEnvelope: {
            /** @enum {string} */
            status: "success";
            message: string | null;
            version: string;
        };
        EntriesEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Entries"];
        };
        ListingEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Listing"];
        };
        FileRecordEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["FileRecord"];
        };
        UserProfileEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["UserProfile"];
        };
        UserProfilesEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["UserProfiles"];
        };
        HistoryEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["History"];
        };
        SystemsEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Systems"];
        };
        SystemDetailsEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["SystemDetails"];
        };
        RolesEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Roles"];
        };
        RoleEntryEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["RoleEntry"];
        };
        Error: {
            /** @enum {string} */
            status: "error";
            message: string;
            version: string;
        };
        GatewayFault: {
            fault: {
                /** @enum {integer} */
                code: 900901 | 900902;
                /** @enum {string} */
                message: "Invalid Credentials" | "Missing Credentials";
                description: string;
            };
        };
        TokenRequest: {
            /** @enum {string} */
            grant_type: "password" | "refresh_token";
            username?: string;
            password?: string;
            refresh_token?: string;
            scope?: string;
        };
        Token: {
            scope: string;
            /** @enum {string} */
            token_type: "bearer";
            expires_in: number;
            refresh_token: string;
            access_token: string;
        };
        TokenError: {
            error: string;
            error_description?: string;
        };
    };
    responses: {
        /** @description The entries, sorted by username. */
        Listed: {
            headers: {
                "X-Mock-Warning": components["headers"]["Warning"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Entries"] | components["schemas"]["UserSummary"] | components["schemas"]["EntriesEnvelope"] | components["schemas"]["Filtered"];
            };
        };
        /** @description The user's entry after the change. */
        Granted: {
            headers: {
                "X-Mock-Warning": components["headers"]["Warning"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Entries"] | components["schemas"]["EntriesEnvelope"] | components["schemas"]["Filtered"];
            };
        };
        /** @description The user's entry after NONE. The `guide` profile also answers 200 to a grant that names the owner, and to one for `*`, which gives the item's whole list. */
        Revoked: {
            headers: {
                "X-Mock-Warning": components["headers"]["Warning"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Entries"] | components["schemas"]["EntriesEnvelope"] | components["schemas"]["Filtered"];
            };
        };
        /** @description Done, on the `service` profile. */
        Done: {
            headers: {
                "X-Mock-Warning": components["headers"]["Warning"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "status": "success",
                 *       "message": null,
                 *       "version": "2.2.27"
                 *     }
                 */
                "application/json": components["schemas"]["EmptyEnvelope"];
            };
        };
        /** @description Done, on the `guide` profile or with `naked=true`. */
        NoContent: {
            headers: {
                "X-Mock-Warning": components["headers"]["Warning"];
                [name: string]: unknown;
            };
            content?: never;
        };
        /** @description The item, then its children by name. */
        Listing: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Listing"] | components["schemas"]["ListingEnvelope"];
            };
        };
        /** @description The file's bytes. */
        Content: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "*/*": unknown;
            };
        };
        /** @description The item. A directory that was there already gets 200. */
        Stored: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["FileRecord"] | components["schemas"]["FileRecordEnvelope"];
            };
        };
        /** @description The item's events. */
        History: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["History"] | components["schemas"]["HistoryEnvelope"];
            };
        };
        /** @description The systems, by id. */
        Systems: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Systems"] | components["schemas"]["SystemsEnvelope"];
            };
        };
        /** @description The system. */
        System: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["SystemDetails"] | components["schemas"]["SystemDetailsEnvelope"];
            };
        };
        /** @description The roles, or the one that was asked for or changed. */
        Roles: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Roles"] | components["schemas"]["RolesEnvelope"] | components["schemas"]["RoleEntry"] | components["schemas"]["RoleEntryEnvelope"];
            };
        };
        /** @description The user. */
        Profile: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["UserProfile"] | components["schemas"]["UserProfileEnvelope"];
            };
        };
        /** @description The users who match. */
        Profiles: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["UserProfiles"] | components["schemas"]["UserProfilesEnvelope"];
            };
        };
        /** @description The path, the query or the body is malformed. */
        BadRequest: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "status": "error",
                 *       "message": "No username specified",
                 *       "version": "2.2.27"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The gateway found no token (900902), or one that is unknown or expired (900901). */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "fault": {
                 *         "code": 900901,
                 *         "message": "Invalid Credentials",
                 *         "description": "The token is not valid."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["GatewayFault"];
            };
        };
        /** @description The token was refused, or the path is missing and the caller could not write there. */
        UnauthorizedDelete: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["GatewayFault"] | components["schemas"]["Error"];
            };
        };
        /** @description The caller lacks the permission. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "status": "error",
                 *       "message": "User does not have access to view the requested resource",
                 *       "version": "2.2.27"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description There is no such system, item or user. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "status": "error",
                 *       "message": "File/folder does not exist",
                 *       "version": "2.2.27"
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The body is over its limit, or the mock has no room for it. */
        TooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The range is malformed or lies outside the file. */
        BadRange: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The mock has no room for another namespace. */
        TooMany: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The `service` profile's answer where the item is missing. */
        DropOfMissingItem: {
            headers: {
                "X-Mock-Warning": components["headers"]["Warning"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description How the `service` profile refuses some inputs, where `guide` answers 400 or an empty page. */
        Failed: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description A download of a directory, an import, an unknown action, or a role on a public system. */
        NotImplemented: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description An OAuth 2 error. */
        TokenRefused: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "invalid_grant"
                 *     }
                 */
                "application/json": components["schemas"]["TokenError"];
            };
        };
    };
    parameters: {
        /** @example api.tacc.cloud */
        systemId: string;
        /**
         * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
         * @example nryan/picksumipsum.txt
         */
        path: string;
        /** @example nryan */
        usernameInPath: string;
        /** @description One user only. On a GET the `guide` profile answers with a single `UserSummary`. On a DELETE the `service` profile ignores it. */
        username: string;
        /** @description Like `username`, but a GET gives an array in both profiles. */
        usernameEq: string;
        /** @description Only the entries with exactly this permission, in upper case. Applied before paging. */
        permissionEq: components["schemas"]["Permission"] | components["schemas"]["PermissionAlias"];
        /** @description Also act on everything below a directory. */
        recursive: boolean;
        limit: number;
        offset: number;
        /** @description Indent the answer. */
        pretty: boolean;
        /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
        naked: boolean;
        /** @description The fields to keep, with commas between them and dots for nested ones. */
        filter: string;
        /** @description One range of bytes. */
        range: string;
    };
    requestBodies: {
        Grant: {
            content: {
                "application/json": components["schemas"]["GrantRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["GrantRequest"];
                "multipart/form-data": components["schemas"]["GrantRequest"];
            };
        };
        Upload: {
            content: {
                "multipart/form-data": components["schemas"]["UploadRequest"];
            };
        };
        Action: {
            content: {
                /**
                 * @example {
                 *       "action": "mkdir",
                 *       "path": "shared"
                 *     }
                 */
                "application/json": components["schemas"]["ActionRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["ActionRequest"];
            };
        };
        Role: {
            content: {
                /**
                 * @example {
                 *       "username": "rclemens",
                 *       "role": "USER"
                 *     }
                 */
                "application/json": components["schemas"]["RoleRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["RoleRequest"];
            };
        };
    };
    headers: {
        /**
         * @description Sent by the mock alone. The ways in which this answer departs from the guide.
         * @example D4
         */
        Warning: string;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
/** The operations of openapi/openapi.yaml, in the form of openapi-typescript. */
export interface operations {
    listPermissions: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
                /** @description One user only. On a GET the `guide` profile answers with a single `UserSummary`. On a DELETE the `service` profile ignores it. */
                username?: components["parameters"]["username"];
                /** @description Like `username`, but a GET gives an array in both profiles. */
                "username.eq"?: components["parameters"]["usernameEq"];
                /** @description Only the entries with exactly this permission, in upper case. Applied before paging. */
                "permission.eq"?: components["parameters"]["permissionEq"];
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Listed"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
        };
    };
    grantPermission: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Grant"];
        responses: {
            200: components["responses"]["Revoked"];
            201: components["responses"]["Granted"];
            204: components["responses"]["NoContent"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooMany"];
            500: components["responses"]["Failed"];
        };
    };
    dropPermissions: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
                /** @description Also act on everything below a directory. */
                recursive?: components["parameters"]["recursive"];
                /** @description One user only. On a GET the `guide` profile answers with a single `UserSummary`. On a DELETE the `service` profile ignores it. */
                username?: components["parameters"]["username"];
                /** @description Like `username`, but a GET gives an array in both profiles. */
                "username.eq"?: components["parameters"]["usernameEq"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            204: components["responses"]["NoContent"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
            500: components["responses"]["DropOfMissingItem"];
        };
    };
    listRootPermissions: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
                /** @description One user only. On a GET the `guide` profile answers with a single `UserSummary`. On a DELETE the `service` profile ignores it. */
                username?: components["parameters"]["username"];
                /** @description Like `username`, but a GET gives an array in both profiles. */
                "username.eq"?: components["parameters"]["usernameEq"];
                /** @description Only the entries with exactly this permission, in upper case. Applied before paging. */
                "permission.eq"?: components["parameters"]["permissionEq"];
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Listed"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
        };
    };
    grantRootPermission: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Grant"];
        responses: {
            200: components["responses"]["Revoked"];
            201: components["responses"]["Granted"];
            204: components["responses"]["NoContent"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooMany"];
            500: components["responses"]["Failed"];
        };
    };
    dropRootPermissions: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
                /** @description Also act on everything below a directory. */
                recursive?: components["parameters"]["recursive"];
                /** @description One user only. On a GET the `guide` profile answers with a single `UserSummary`. On a DELETE the `service` profile ignores it. */
                username?: components["parameters"]["username"];
                /** @description Like `username`, but a GET gives an array in both profiles. */
                "username.eq"?: components["parameters"]["usernameEq"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            204: components["responses"]["NoContent"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
            500: components["responses"]["DropOfMissingItem"];
        };
    };
    listPermissionsOnDefaultSystem: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
                /** @description One user only. On a GET the `guide` profile answers with a single `UserSummary`. On a DELETE the `service` profile ignores it. */
                username?: components["parameters"]["username"];
                /** @description Like `username`, but a GET gives an array in both profiles. */
                "username.eq"?: components["parameters"]["usernameEq"];
                /** @description Only the entries with exactly this permission, in upper case. Applied before paging. */
                "permission.eq"?: components["parameters"]["permissionEq"];
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
            };
            header?: never;
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Listed"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
        };
    };
    grantPermissionOnDefaultSystem: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Grant"];
        responses: {
            200: components["responses"]["Revoked"];
            201: components["responses"]["Granted"];
            204: components["responses"]["NoContent"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooMany"];
            500: components["responses"]["Failed"];
        };
    };
    dropPermissionsOnDefaultSystem: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
                /** @description Also act on everything below a directory. */
                recursive?: components["parameters"]["recursive"];
                /** @description One user only. On a GET the `guide` profile answers with a single `UserSummary`. On a DELETE the `service` profile ignores it. */
                username?: components["parameters"]["username"];
                /** @description Like `username`, but a GET gives an array in both profiles. */
                "username.eq"?: components["parameters"]["usernameEq"];
            };
            header?: never;
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            204: components["responses"]["NoContent"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
            500: components["responses"]["DropOfMissingItem"];
        };
    };
    listFiles: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Listing"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
        };
    };
    listFilesOnDefaultSystem: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
            };
            header?: never;
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Listing"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
        };
    };
    downloadFile: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: {
                /** @description One range of bytes. */
                Range?: components["parameters"]["range"];
            };
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Content"];
            206: components["responses"]["Content"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            416: components["responses"]["BadRange"];
            429: components["responses"]["TooMany"];
            501: components["responses"]["NotImplemented"];
        };
    };
    makeDirectory: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Action"];
        responses: {
            200: components["responses"]["Stored"];
            201: components["responses"]["Stored"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooMany"];
            500: components["responses"]["Failed"];
            501: components["responses"]["NotImplemented"];
        };
    };
    uploadFile: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Upload"];
        responses: {
            202: components["responses"]["Stored"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooMany"];
            500: components["responses"]["Failed"];
            501: components["responses"]["NotImplemented"];
        };
    };
    deleteFile: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            204: components["responses"]["NoContent"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["UnauthorizedDelete"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
        };
    };
    downloadFileOnDefaultSystem: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: {
                /** @description One range of bytes. */
                Range?: components["parameters"]["range"];
            };
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Content"];
            206: components["responses"]["Content"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            416: components["responses"]["BadRange"];
            429: components["responses"]["TooMany"];
            501: components["responses"]["NotImplemented"];
        };
    };
    makeDirectoryOnDefaultSystem: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Action"];
        responses: {
            200: components["responses"]["Stored"];
            201: components["responses"]["Stored"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooMany"];
            500: components["responses"]["Failed"];
            501: components["responses"]["NotImplemented"];
        };
    };
    uploadFileOnDefaultSystem: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Upload"];
        responses: {
            202: components["responses"]["Stored"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooMany"];
            500: components["responses"]["Failed"];
            501: components["responses"]["NotImplemented"];
        };
    };
    deleteFileOnDefaultSystem: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            204: components["responses"]["NoContent"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["UnauthorizedDelete"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
        };
    };
    listHistory: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["History"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
        };
    };
    listHistoryOnDefaultSystem: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
            };
            header?: never;
            path: {
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["History"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
        };
    };
    downloadPublicFile: {
        parameters: {
            query?: never;
            header?: {
                /** @description One range of bytes. */
                Range?: components["parameters"]["range"];
            };
            path: {
                /** @example nryan */
                username: components["parameters"]["usernameInPath"];
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Content"];
            206: components["responses"]["Content"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            416: components["responses"]["BadRange"];
            429: components["responses"]["TooMany"];
            501: components["responses"]["NotImplemented"];
        };
    };
    downloadPublicFileOnDefaultSystem: {
        parameters: {
            query?: never;
            header?: {
                /** @description One range of bytes. */
                Range?: components["parameters"]["range"];
            };
            path: {
                /** @example nryan */
                username: components["parameters"]["usernameInPath"];
                /**
                 * @description The item's path, percent-decoded once. Its slashes may be sent as they are or as `%2F`, and `+` is a plus. Doubled, leading and trailing slashes are ignored, so `%2F` is the root.
                 * @example nryan/picksumipsum.txt
                 */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Content"];
            206: components["responses"]["Content"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            416: components["responses"]["BadRange"];
            429: components["responses"]["TooMany"];
            501: components["responses"]["NotImplemented"];
        };
    };
    listSystems: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Systems"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["TooMany"];
        };
    };
    getSystem: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["System"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
        };
    };
    listRoles: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Roles"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
            500: components["responses"]["Failed"];
        };
    };
    setRole: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Role"];
        responses: {
            200: components["responses"]["Roles"];
            201: components["responses"]["Roles"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooMany"];
            501: components["responses"]["NotImplemented"];
        };
    };
    removeRoles: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            204: components["responses"]["NoContent"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
            501: components["responses"]["NotImplemented"];
        };
    };
    getRole: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /** @example nryan */
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Roles"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
            500: components["responses"]["Failed"];
        };
    };
    setRoleOfUser: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /** @example nryan */
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Role"];
        responses: {
            200: components["responses"]["Roles"];
            201: components["responses"]["Roles"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooMany"];
            501: components["responses"]["NotImplemented"];
        };
    };
    removeRole: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example api.tacc.cloud */
                systemId: components["parameters"]["systemId"];
                /** @example nryan */
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            204: components["responses"]["NoContent"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
            501: components["responses"]["NotImplemented"];
        };
    };
    listProfiles: {
        parameters: {
            query?: {
                username?: string;
                /** @description The full name. */
                name?: string;
                email?: string;
                first_name?: string;
                last_name?: string;
                status?: string;
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Profiles"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            429: components["responses"]["TooMany"];
        };
    };
    getProfile: {
        parameters: {
            query?: {
                /** @description Indent the answer. */
                pretty?: components["parameters"]["pretty"];
                /** @description On the `service` profile, give the result alone. Where there is none, errors included, the body is empty and a 200 becomes 204. */
                naked?: components["parameters"]["naked"];
                /** @description The fields to keep, with commas between them and dots for nested ones. */
                filter?: components["parameters"]["filter"];
            };
            header?: never;
            path: {
                /** @example nryan */
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Profile"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooMany"];
        };
    };
    issueToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "grant_type": "password",
                 *       "username": "nryan",
                 *       "password": "secret",
                 *       "scope": "PRODUCTION"
                 *     }
                 */
                "application/x-www-form-urlencoded": components["schemas"]["TokenRequest"];
            };
        };
        responses: {
            /** @description A new pair of tokens. There is no envelope in either profile. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "scope": "default",
                     *       "token_type": "bearer",
                     *       "expires_in": 14400,
                     *       "refresh_token": "a-refresh-token",
                     *       "access_token": "an-access-token"
                     *     }
                     */
                    "application/json": components["schemas"]["Token"];
                };
            };
            400: components["responses"]["TokenRefused"];
            401: components["responses"]["TokenRefused"];
            413: components["responses"]["TokenRefused"];
            429: components["responses"]["TokenRefused"];
        };
    };
}
export const OPERATIONS = {
    listPermissions: {"method":"GET","path":"/files/v2/pems/system/{systemId}/{path}","tag":"permissions","needsToken":true,"consumes":[]},
    grantPermission: {"method":"POST","path":"/files/v2/pems/system/{systemId}/{path}","tag":"permissions","needsToken":true,"consumes":["application/json","application/x-www-form-urlencoded","multipart/form-data"]},
    dropPermissions: {"method":"DELETE","path":"/files/v2/pems/system/{systemId}/{path}","tag":"permissions","needsToken":true,"consumes":[]},
    listRootPermissions: {"method":"GET","path":"/files/v2/pems/system/{systemId}","tag":"permissions","needsToken":true,"consumes":[]},
    grantRootPermission: {"method":"POST","path":"/files/v2/pems/system/{systemId}","tag":"permissions","needsToken":true,"consumes":["application/json","application/x-www-form-urlencoded","multipart/form-data"]},
    dropRootPermissions: {"method":"DELETE","path":"/files/v2/pems/system/{systemId}","tag":"permissions","needsToken":true,"consumes":[]},
    listPermissionsOnDefaultSystem: {"method":"GET","path":"/files/v2/pems/{path}","tag":"permissions","needsToken":true,"consumes":[]},
    grantPermissionOnDefaultSystem: {"method":"POST","path":"/files/v2/pems/{path}","tag":"permissions","needsToken":true,"consumes":["application/json","application/x-www-form-urlencoded","multipart/form-data"]},
    dropPermissionsOnDefaultSystem: {"method":"DELETE","path":"/files/v2/pems/{path}","tag":"permissions","needsToken":true,"consumes":[]},
    listFiles: {"method":"GET","path":"/files/v2/listings/system/{systemId}/{path}","tag":"files","needsToken":true,"consumes":[]},
    listFilesOnDefaultSystem: {"method":"GET","path":"/files/v2/listings/{path}","tag":"files","needsToken":true,"consumes":[]},
    downloadFile: {"method":"GET","path":"/files/v2/media/system/{systemId}/{path}","tag":"files","needsToken":true,"consumes":[]},
    uploadFile: {"method":"POST","path":"/files/v2/media/system/{systemId}/{path}","tag":"files","needsToken":true,"consumes":["multipart/form-data"]},
    makeDirectory: {"method":"PUT","path":"/files/v2/media/system/{systemId}/{path}","tag":"files","needsToken":true,"consumes":["application/json","application/x-www-form-urlencoded"]},
    deleteFile: {"method":"DELETE","path":"/files/v2/media/system/{systemId}/{path}","tag":"files","needsToken":true,"consumes":[]},
    downloadFileOnDefaultSystem: {"method":"GET","path":"/files/v2/media/{path}","tag":"files","needsToken":true,"consumes":[]},
    uploadFileOnDefaultSystem: {"method":"POST","path":"/files/v2/media/{path}","tag":"files","needsToken":true,"consumes":["multipart/form-data"]},
    makeDirectoryOnDefaultSystem: {"method":"PUT","path":"/files/v2/media/{path}","tag":"files","needsToken":true,"consumes":["application/json","application/x-www-form-urlencoded"]},
    deleteFileOnDefaultSystem: {"method":"DELETE","path":"/files/v2/media/{path}","tag":"files","needsToken":true,"consumes":[]},
    listHistory: {"method":"GET","path":"/files/v2/history/system/{systemId}/{path}","tag":"files","needsToken":true,"consumes":[]},
    listHistoryOnDefaultSystem: {"method":"GET","path":"/files/v2/history/{path}","tag":"files","needsToken":true,"consumes":[]},
    downloadPublicFile: {"method":"GET","path":"/files/v2/download/{username}/system/{systemId}/{path}","tag":"files","needsToken":false,"consumes":[]},
    downloadPublicFileOnDefaultSystem: {"method":"GET","path":"/files/v2/download/{username}/{path}","tag":"files","needsToken":false,"consumes":[]},
    listSystems: {"method":"GET","path":"/systems/v2","tag":"systems","needsToken":true,"consumes":[]},
    getSystem: {"method":"GET","path":"/systems/v2/{systemId}","tag":"systems","needsToken":true,"consumes":[]},
    listRoles: {"method":"GET","path":"/systems/v2/{systemId}/roles","tag":"systems","needsToken":true,"consumes":[]},
    setRole: {"method":"POST","path":"/systems/v2/{systemId}/roles","tag":"systems","needsToken":true,"consumes":["application/json","application/x-www-form-urlencoded"]},
    removeRoles: {"method":"DELETE","path":"/systems/v2/{systemId}/roles","tag":"systems","needsToken":true,"consumes":[]},
    getRole: {"method":"GET","path":"/systems/v2/{systemId}/roles/{username}","tag":"systems","needsToken":true,"consumes":[]},
    setRoleOfUser: {"method":"POST","path":"/systems/v2/{systemId}/roles/{username}","tag":"systems","needsToken":true,"consumes":["application/json","application/x-www-form-urlencoded"]},
    removeRole: {"method":"DELETE","path":"/systems/v2/{systemId}/roles/{username}","tag":"systems","needsToken":true,"consumes":[]},
    listProfiles: {"method":"GET","path":"/profiles/v2","tag":"accounts","needsToken":true,"consumes":[]},
    getProfile: {"method":"GET","path":"/profiles/v2/{username}","tag":"accounts","needsToken":true,"consumes":[]},
    issueToken: {"method":"POST","path":"/token","tag":"accounts","needsToken":false,"consumes":["application/x-www-form-urlencoded"]},
} as const;
