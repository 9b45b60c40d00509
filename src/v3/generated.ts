// Generated from openapi/v3.yaml by `npm run generate`. Do not edit.
/** The paths of openapi/v3.yaml, in the form of openapi-typescript. */
export interface paths {
    "/v3/files/permissions/{systemId}/{path}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /**
         * Show a user's granted permission on a path
         * @description It counts grants on the path and above it, and no shares.
         */
        get: operations["getPermission"];
        put?: never;
        /**
         * Grant READ or MODIFY on a path and all below it
         * @description For the system's owner.
         */
        post: operations["grantPermission"];
        /** Remove a user's grants at exactly this path */
        delete: operations["revokePermission"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/share/{systemId}/{path}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /**
         * Show the shares of a path and its parents
         * @description For the owner, and for holders of a READ grant.
         */
        get: operations["getShares"];
        put?: never;
        /** Let users read a path and all below it */
        post: operations["sharePath"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/unshare/{systemId}/{path}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove users' shares at exactly this path */
        post: operations["unsharePath"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/share_public/{systemId}/{path}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Let everyone who sees the system read a path */
        post: operations["sharePathPublicly"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/unshare_public/{systemId}/{path}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove the public share at exactly this path */
        post: operations["unsharePathPublicly"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/unshare_all/{systemId}/{path}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Remove all shares at a path
         * @description With `recurse`, also those of every path that starts the same way.
         */
        post: operations["unshareAll"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/ops/{systemId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        /** List a system's root */
        get: operations["listRoot"];
        put?: never;
        /** Make a directory, and any missing parents */
        post: operations["makeDirectory"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/ops/{systemId}/{path}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /** List a directory, or describe a file */
        get: operations["listFiles"];
        /**
         * Move or copy an item
         * @description A move rewrites the grants, and leaves the shares.
         */
        put: operations["moveOrCopy"];
        /** Upload a file to this path */
        post: operations["uploadFile"];
        /** Delete an item and all below it, or empty the root */
        delete: operations["deleteFile"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/content/{systemId}/{path}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        /** Download a file */
        get: operations["downloadFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List systems */
        get: operations["listSystems"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/{systemId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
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
    "/v3/systems/share/{systemId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        /** Show whom a system is shared with */
        get: operations["getSystemShares"];
        put?: never;
        /** Share a system, which opens every path on it */
        post: operations["shareSystem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/unshare/{systemId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove the caller's shares with these users */
        post: operations["unshareSystem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/share_public/{systemId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Share a system with everyone */
        post: operations["shareSystemPublicly"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/unshare_public/{systemId}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove the caller's share with everyone */
        post: operations["unshareSystemPublicly"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/perms/{systemId}/user/{username}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        /** List a user's stored permissions on a system */
        get: operations["getSystemPermissions"];
        put?: never;
        /** Grant permissions on a system; MODIFY brings READ */
        post: operations["grantSystemPermissions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/perms/{systemId}/user/{username}/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Revoke permissions on a system; READ takes MODIFY along */
        post: operations["revokeSystemPermissions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/perms/{systemId}/user/{username}/{permission}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                username: components["parameters"]["usernameInPath"];
                permission: components["parameters"]["permission"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke one permission on a system */
        delete: operations["revokeSystemPermission"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/oauth2/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get a JWT by password, or refresh one
         * @description A refresh token comes, and works, only with a client's Basic credentials.
         */
        post: operations["createToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/oauth2/userinfo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Describe the caller */
        get: operations["getUserInfo"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/oauth2/profiles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List users */
        get: operations["listProfiles"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/oauth2/profiles/{username}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        /** Describe a user */
        get: operations["getProfile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/tenants": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the one tenant */
        get: operations["listTenants"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/tenants/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        /** Describe the tenant, with its public key */
        get: operations["getTenant"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/sites": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the one site */
        get: operations["listSites"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/sites/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        /** Describe the site */
        get: operations["getSite"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
/** The components of openapi/v3.yaml, in the form of openapi-typescript. */
export interface components {
    schemas: {
        /**
         * @description MODIFY also allows reading.
         * @enum {string}
         */
        PathPermission: "READ" | "MODIFY";
        /**
         * @description READ and MODIFY let a user see the system. None of them opens a path.
         * @enum {string}
         */
        SystemPermission: "READ" | "MODIFY" | "EXECUTE";
        GrantRequest: {
            username: string;
            permission: components["schemas"]["PathPermission"];
        };
        UsersRequest: {
            users: string[];
        };
        PermissionsRequest: {
            permissions: components["schemas"]["SystemPermission"][];
        };
        MkdirRequest: {
            path: string;
        };
        MoveCopyRequest: {
            /** @enum {string} */
            operation: "MOVE" | "COPY" | "SERVICE_MOVE_FILE_OR_DIRECTORY";
            /** @description The whole new path or an existing directory to go into. */
            newPath: string;
        };
        UploadRequest: {
            /** Format: binary */
            file: Blob;
        };
        TokenRequest: {
            /** @enum {string} */
            grant_type: "password" | "refresh_token";
            username?: string;
            password?: string;
            refresh_token?: string;
        };
        FilePermission: {
            tenantId: string;
            username: string;
            systemId: string;
            /** @description As it was sent. */
            path: string;
            /** @enum {string|null} */
            permission: "READ" | "MODIFY" | null;
        };
        UserShare: {
            username: string;
            path: string;
            grantor?: string;
        };
        ShareInfo: {
            isPublic: boolean;
            isPublicPath: string | null;
            userSet: string[];
            userShareInfoSet: components["schemas"]["UserShare"][];
        };
        FileEntry: {
            mimeType: string | null;
            /** @enum {string} */
            type: "file" | "dir" | "symbolic_link" | "other" | "unknown";
            owner: string | null;
            group: string | null;
            nativePermissions: string | null;
            url: string;
            lastModified: string | null;
            name: string;
            /** @description With no leading slash. */
            path: string;
            /** @description In bytes. */
            size: number;
        };
        SystemShares: {
            publicShare: boolean;
            users: string[];
        };
        PermissionNames: {
            names: components["schemas"]["SystemPermission"][];
        };
        /** @description With `allAttributes`, which the mock gives in full. */
        TapisSystem: {
            isPublic: boolean;
            isDynamicEffectiveUser: boolean;
            sharedWithUsers: string[];
            tenant?: string;
            id: string;
            description?: string | null;
            systemType?: string;
            owner: string;
            host?: string;
            enabled: boolean;
            effectiveUserId: string;
            defaultAuthnMethod?: string;
            authnCredential?: Record<string, never> | null;
            bucketName?: string | null;
            rootDir?: string;
            port?: number;
            useProxy?: boolean;
            proxyHost?: string | null;
            proxyPort?: number;
            dtnSystemId?: string | null;
            canExec?: boolean;
            canRunBatch?: boolean;
            enableCmdPrefix?: boolean;
            mpiCmd?: string | null;
            jobRuntimes?: unknown[] | null;
            jobWorkingDir?: string | null;
            jobEnvVariables?: unknown[];
            jobMaxJobs?: number;
            jobMaxJobsPerUser?: number;
            batchScheduler?: string | null;
            batchLogicalQueues?: unknown[];
            batchDefaultLogicalQueue?: string | null;
            batchSchedulerProfile?: string | null;
            jobCapabilities?: unknown[];
            tags?: string[];
            notes?: {
                [key: string]: unknown;
            };
            importRefId?: string | null;
            uuid?: string;
            allowChildren?: boolean;
            parentId?: string | null;
            deleted?: boolean;
            created?: string;
            updated?: string;
        };
        /** @description A whole system, or with `select` its id and the named fields, **with booleans as text**. */
        SelectedSystem: components["schemas"]["TapisSystem"] | ({
            id: string;
        } & {
            [key: string]: unknown;
        });
        ListMetadata: {
            recordCount: number;
            recordLimit: number;
            recordsSkipped: number;
            orderBy: string | null;
            startAfter: string | null;
            /** @description -1 without `computeTotal`. */
            totalCount: number;
        };
        AccessToken: {
            access_token: string;
            expires_at: string;
            expires_in: number;
            jti: string;
        };
        RefreshToken: {
            refresh_token: string;
            expires_at: string;
            expires_in: number;
            jti: string;
        };
        IssuedTokens: {
            access_token: components["schemas"]["AccessToken"];
            refresh_token?: components["schemas"]["RefreshToken"];
        };
        Profile: {
            username: string;
            email?: string | null;
            given_name?: string | null;
            last_name?: string | null;
            dn?: string | null;
            uid?: number | null;
            phone?: string | null;
            mobile_phone?: string | null;
            create_time?: string | null;
        };
        Tenant: {
            tenant_id: string;
            site_id: string;
            base_url: string;
            /** @description In PEM form. */
            public_key: string;
            status?: string;
            token_service?: string;
            security_kernel?: string;
            authenticator?: string;
            owner?: string;
            admin_user?: string;
            token_gen_services?: string[];
            description?: string;
        };
        Site: {
            site_id: string;
            primary: boolean;
            base_url?: string;
            tenant_base_url_template?: string;
            site_admin_tenant_id?: string;
            services?: string[];
        };
        Envelope: {
            /** @enum {string} */
            status: "success";
            message: string;
            version: string;
            commit?: string;
            build?: string;
            /** @description For a list of systems it is a `ListMetadata`. */
            metadata?: Record<string, never> | null;
        };
        Error: {
            /** @description The HTTP reason or else "error". */
            status: string;
            message: string;
            result: null;
            version: string;
            metadata?: Record<string, never> | null;
        };
        DoneEnvelope: components["schemas"]["Envelope"] & {
            result: null;
        };
        PermissionEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["FilePermission"];
        };
        ShareInfoEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["ShareInfo"];
        };
        ListingEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["FileEntry"][];
        };
        SystemEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["SelectedSystem"];
        };
        SystemsEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["SelectedSystem"][];
        };
        SystemSharesEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["SystemShares"];
        };
        UpdatedEnvelope: components["schemas"]["Envelope"] & {
            result: {
                url: string;
            };
        };
        NamesEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["PermissionNames"];
        };
        TokensEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["IssuedTokens"];
        };
        ProfileEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Profile"];
        };
        ProfilesEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Profile"][];
        };
        TenantEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Tenant"];
        };
        TenantsEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Tenant"][];
        };
        SiteEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Site"];
        };
        SitesEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Site"][];
        };
    };
    responses: {
        /** @description Done. */
        Done: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["DoneEnvelope"];
            };
        };
        /** @description The permission. */
        Permission: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["PermissionEnvelope"];
            };
        };
        /** @description The shares. */
        ShareInfo: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ShareInfoEnvelope"];
            };
        };
        /** @description The entries, by name in any case. */
        Listing: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ListingEnvelope"];
            };
        };
        /** @description The system. */
        System: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["SystemEnvelope"];
            };
        };
        /** @description The systems. */
        Systems: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["SystemsEnvelope"];
            };
        };
        /** @description The shares. */
        SystemShares: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["SystemSharesEnvelope"];
            };
        };
        /** @description The request's own URL. */
        Updated: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["UpdatedEnvelope"];
            };
        };
        /** @description The permissions. */
        Names: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["NamesEnvelope"];
            };
        };
        /** @description The tokens. */
        Tokens: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["TokensEnvelope"];
            };
        };
        /** @description The user. */
        Profile: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ProfileEnvelope"];
            };
        };
        /** @description The users. */
        Profiles: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ProfilesEnvelope"];
            };
        };
        /** @description The tenant. */
        Tenant: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["TenantEnvelope"];
            };
        };
        /** @description The tenants. */
        Tenants: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["TenantsEnvelope"];
            };
        };
        /** @description The site. */
        Site: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["SiteEnvelope"];
            };
        };
        /** @description The sites. */
        Sites: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["SitesEnvelope"];
            };
        };
        /** @description The file's bytes. */
        Content: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/octet-stream": unknown;
            };
        };
        /** @description The code that starts the message says why. */
        Refused: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The input is wrong. JSON that cannot be read, and a system list's bad number, get bare text. */
        BadInput: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
                "text/plain": string;
            };
        };
        /** @description The token is missing, bad or expired. The body is bare text that starts with `TAPIS_SECURITY_`. */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "text/plain": string;
            };
        };
    };
    parameters: {
        systemId: string;
        /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
        path: string;
        usernameInPath: string;
        id: string;
        permission: components["schemas"]["SystemPermission"];
        /** @description A revoke needs it. On a GET it is by default the caller. */
        username: string;
        /** @description The mock lacks it, and answers 501. */
        zip: boolean;
        /** @description For services. A user gets 403. */
        impersonationId: string;
        /** @description For services. A user gets 403. */
        sharedCtx: string;
        recurse: boolean;
        /** @description In a recursive listing it applies to each directory. */
        limit: number;
        offset: number;
        listType: "OWNED" | "SHARED_PUBLIC" | "ALL";
        /** @description Field names, `summaryAttributes` or `allAttributes`, with commas between them. */
        select: string;
        /** @description Such as `id.like.project.*`, or `(deleted.eq.false)~(owner.in.ada,ben)`. */
        search: string;
        /** @description A negative one gives all. */
        systemLimit: number;
        skip: number;
        /** @description `id`, `id(asc)` or `id(desc)`. */
        orderBy: string;
        /** @description An id. */
        startAfter: string;
        computeTotal: boolean;
    };
    requestBodies: {
        Grant: {
            content: {
                /**
                 * @example {
                 *       "username": "rclemens",
                 *       "permission": "READ"
                 *     }
                 */
                "application/json": components["schemas"]["GrantRequest"];
            };
        };
        Users: {
            content: {
                /**
                 * @example {
                 *       "users": [
                 *         "rclemens"
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["UsersRequest"];
            };
        };
        Permissions: {
            content: {
                /**
                 * @example {
                 *       "permissions": [
                 *         "READ",
                 *         "EXECUTE"
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["PermissionsRequest"];
            };
        };
        Mkdir: {
            content: {
                /**
                 * @example {
                 *       "path": "/data/new"
                 *     }
                 */
                "application/json": components["schemas"]["MkdirRequest"];
            };
        };
        MoveCopy: {
            content: {
                /**
                 * @example {
                 *       "operation": "MOVE",
                 *       "newPath": "/data/b.txt"
                 *     }
                 */
                "application/json": components["schemas"]["MoveCopyRequest"];
            };
        };
        Upload: {
            content: {
                "multipart/form-data": components["schemas"]["UploadRequest"];
            };
        };
        Token: {
            content: {
                /**
                 * @example {
                 *       "grant_type": "password",
                 *       "username": "nryan",
                 *       "password": "secret"
                 *     }
                 */
                "application/json": components["schemas"]["TokenRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["TokenRequest"];
            };
        };
    };
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
/** The operations of openapi/v3.yaml, in the form of openapi-typescript. */
export interface operations {
    getPermission: {
        parameters: {
            query?: {
                /** @description A revoke needs it. On a GET it is by default the caller. */
                username?: components["parameters"]["username"];
            };
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Permission"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    grantPermission: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Grant"];
        responses: {
            200: components["responses"]["Permission"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    revokePermission: {
        parameters: {
            query?: {
                /** @description A revoke needs it. On a GET it is by default the caller. */
                username?: components["parameters"]["username"];
            };
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    getShares: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["ShareInfo"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
        };
    };
    sharePath: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Users"];
        responses: {
            200: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    unsharePath: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Users"];
        responses: {
            200: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    sharePathPublicly: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    unsharePathPublicly: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    unshareAll: {
        parameters: {
            query?: {
                recurse?: components["parameters"]["recurse"];
            };
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    listRoot: {
        parameters: {
            query?: {
                /** @description In a recursive listing it applies to each directory. */
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
                recurse?: components["parameters"]["recurse"];
                /** @description For services. A user gets 403. */
                impersonationId?: components["parameters"]["impersonationId"];
                /** @description For services. A user gets 403. */
                sharedCtx?: components["parameters"]["sharedCtx"];
            };
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Listing"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
        };
    };
    makeDirectory: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Mkdir"];
        responses: {
            200: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    listFiles: {
        parameters: {
            query?: {
                /** @description In a recursive listing it applies to each directory. */
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
                recurse?: components["parameters"]["recurse"];
                /** @description For services. A user gets 403. */
                impersonationId?: components["parameters"]["impersonationId"];
                /** @description For services. A user gets 403. */
                sharedCtx?: components["parameters"]["sharedCtx"];
            };
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Listing"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
        };
    };
    moveOrCopy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["MoveCopy"];
        responses: {
            200: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    uploadFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Upload"];
        responses: {
            200: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    deleteFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    downloadFile: {
        parameters: {
            query?: {
                /** @description The mock lacks it, and answers 501. */
                zip?: components["parameters"]["zip"];
                /** @description For services. A user gets 403. */
                impersonationId?: components["parameters"]["impersonationId"];
                /** @description For services. A user gets 403. */
                sharedCtx?: components["parameters"]["sharedCtx"];
            };
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Content"];
            206: components["responses"]["Content"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            416: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    listSystems: {
        parameters: {
            query?: {
                listType?: components["parameters"]["listType"];
                /** @description Field names, `summaryAttributes` or `allAttributes`, with commas between them. */
                select?: components["parameters"]["select"];
                /** @description Such as `id.like.project.*`, or `(deleted.eq.false)~(owner.in.ada,ben)`. */
                search?: components["parameters"]["search"];
                /** @description A negative one gives all. */
                limit?: components["parameters"]["systemLimit"];
                skip?: components["parameters"]["skip"];
                /** @description `id`, `id(asc)` or `id(desc)`. */
                orderBy?: components["parameters"]["orderBy"];
                /** @description An id. */
                startAfter?: components["parameters"]["startAfter"];
                computeTotal?: components["parameters"]["computeTotal"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Systems"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
        };
    };
    getSystem: {
        parameters: {
            query?: {
                /** @description Field names, `summaryAttributes` or `allAttributes`, with commas between them. */
                select?: components["parameters"]["select"];
            };
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["System"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
        };
    };
    getSystemShares: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["SystemShares"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
        };
    };
    shareSystem: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Users"];
        responses: {
            200: components["responses"]["Updated"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    unshareSystem: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Users"];
        responses: {
            200: components["responses"]["Updated"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    shareSystemPublicly: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Updated"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    unshareSystemPublicly: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Updated"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    getSystemPermissions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Names"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
        };
    };
    grantSystemPermissions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Permissions"];
        responses: {
            201: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    revokeSystemPermissions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Permissions"];
        responses: {
            201: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    revokeSystemPermission: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                username: components["parameters"]["usernameInPath"];
                permission: components["parameters"]["permission"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            201: components["responses"]["Done"];
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    createToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Token"];
        responses: {
            200: components["responses"]["Tokens"];
            400: components["responses"]["BadInput"];
        };
    };
    getUserInfo: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Profile"];
            400: components["responses"]["BadInput"];
        };
    };
    listProfiles: {
        parameters: {
            query?: {
                /** @description In a recursive listing it applies to each directory. */
                limit?: components["parameters"]["limit"];
                offset?: components["parameters"]["offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Profiles"];
            400: components["responses"]["BadInput"];
        };
    };
    getProfile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Profile"];
            400: components["responses"]["BadInput"];
        };
    };
    listTenants: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Tenants"];
            400: components["responses"]["BadInput"];
        };
    };
    getTenant: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Tenant"];
            400: components["responses"]["BadInput"];
        };
    };
    listSites: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Sites"];
            400: components["responses"]["BadInput"];
        };
    };
    getSite: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Site"];
            400: components["responses"]["BadInput"];
        };
    };
}
export const OPERATIONS = {
    getPermission: {"method":"GET","path":"/v3/files/permissions/{systemId}/{path}","tag":"permissions","needsToken":true,"consumes":[]},
    grantPermission: {"method":"POST","path":"/v3/files/permissions/{systemId}/{path}","tag":"permissions","needsToken":true,"consumes":["application/json"]},
    revokePermission: {"method":"DELETE","path":"/v3/files/permissions/{systemId}/{path}","tag":"permissions","needsToken":true,"consumes":[]},
    getShares: {"method":"GET","path":"/v3/files/share/{systemId}/{path}","tag":"shares","needsToken":true,"consumes":[]},
    sharePath: {"method":"POST","path":"/v3/files/share/{systemId}/{path}","tag":"shares","needsToken":true,"consumes":["application/json"]},
    unsharePath: {"method":"POST","path":"/v3/files/unshare/{systemId}/{path}","tag":"shares","needsToken":true,"consumes":["application/json"]},
    sharePathPublicly: {"method":"POST","path":"/v3/files/share_public/{systemId}/{path}","tag":"shares","needsToken":true,"consumes":[]},
    unsharePathPublicly: {"method":"POST","path":"/v3/files/unshare_public/{systemId}/{path}","tag":"shares","needsToken":true,"consumes":[]},
    unshareAll: {"method":"POST","path":"/v3/files/unshare_all/{systemId}/{path}","tag":"shares","needsToken":true,"consumes":[]},
    listRoot: {"method":"GET","path":"/v3/files/ops/{systemId}","tag":"files","needsToken":true,"consumes":[]},
    makeDirectory: {"method":"POST","path":"/v3/files/ops/{systemId}","tag":"files","needsToken":true,"consumes":["application/json"]},
    listFiles: {"method":"GET","path":"/v3/files/ops/{systemId}/{path}","tag":"files","needsToken":true,"consumes":[]},
    uploadFile: {"method":"POST","path":"/v3/files/ops/{systemId}/{path}","tag":"files","needsToken":true,"consumes":["multipart/form-data"]},
    moveOrCopy: {"method":"PUT","path":"/v3/files/ops/{systemId}/{path}","tag":"files","needsToken":true,"consumes":["application/json"]},
    deleteFile: {"method":"DELETE","path":"/v3/files/ops/{systemId}/{path}","tag":"files","needsToken":true,"consumes":[]},
    downloadFile: {"method":"GET","path":"/v3/files/content/{systemId}/{path}","tag":"files","needsToken":true,"consumes":[]},
    listSystems: {"method":"GET","path":"/v3/systems","tag":"systems","needsToken":true,"consumes":[]},
    getSystem: {"method":"GET","path":"/v3/systems/{systemId}","tag":"systems","needsToken":true,"consumes":[]},
    getSystemShares: {"method":"GET","path":"/v3/systems/share/{systemId}","tag":"systems","needsToken":true,"consumes":[]},
    shareSystem: {"method":"POST","path":"/v3/systems/share/{systemId}","tag":"systems","needsToken":true,"consumes":["application/json"]},
    unshareSystem: {"method":"POST","path":"/v3/systems/unshare/{systemId}","tag":"systems","needsToken":true,"consumes":["application/json"]},
    shareSystemPublicly: {"method":"POST","path":"/v3/systems/share_public/{systemId}","tag":"systems","needsToken":true,"consumes":[]},
    unshareSystemPublicly: {"method":"POST","path":"/v3/systems/unshare_public/{systemId}","tag":"systems","needsToken":true,"consumes":[]},
    getSystemPermissions: {"method":"GET","path":"/v3/systems/perms/{systemId}/user/{username}","tag":"systems","needsToken":true,"consumes":[]},
    grantSystemPermissions: {"method":"POST","path":"/v3/systems/perms/{systemId}/user/{username}","tag":"systems","needsToken":true,"consumes":["application/json"]},
    revokeSystemPermissions: {"method":"POST","path":"/v3/systems/perms/{systemId}/user/{username}/revoke","tag":"systems","needsToken":true,"consumes":["application/json"]},
    revokeSystemPermission: {"method":"DELETE","path":"/v3/systems/perms/{systemId}/user/{username}/{permission}","tag":"systems","needsToken":true,"consumes":[]},
    createToken: {"method":"POST","path":"/v3/oauth2/tokens","tag":"sign-in","needsToken":false,"consumes":["application/json","application/x-www-form-urlencoded"]},
    getUserInfo: {"method":"GET","path":"/v3/oauth2/userinfo","tag":"sign-in","needsToken":true,"consumes":[]},
    listProfiles: {"method":"GET","path":"/v3/oauth2/profiles","tag":"sign-in","needsToken":true,"consumes":[]},
    getProfile: {"method":"GET","path":"/v3/oauth2/profiles/{username}","tag":"sign-in","needsToken":true,"consumes":[]},
    listTenants: {"method":"GET","path":"/v3/tenants","tag":"sign-in","needsToken":false,"consumes":[]},
    getTenant: {"method":"GET","path":"/v3/tenants/{id}","tag":"sign-in","needsToken":false,"consumes":[]},
    listSites: {"method":"GET","path":"/v3/sites","tag":"sign-in","needsToken":false,"consumes":[]},
    getSite: {"method":"GET","path":"/v3/sites/{id}","tag":"sign-in","needsToken":false,"consumes":[]},
} as const;
