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
        /** Download a file, a part of one, or a zip */
        get: operations["downloadFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/transfers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the caller's tasks, newest first
         * @description Their four counters are 0.
         */
        get: operations["listTransfers"];
        put?: never;
        /**
         * Copy items, also to other systems
         * @description It needs READ on each source and MODIFY on each destination. Ask for the task to see how it ended.
         */
        post: operations["createTransfer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/transfers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        /** Describe a task of the caller */
        get: operations["getTransfer"];
        put?: never;
        post?: never;
        /**
         * Mark a task as cancelled, even a finished one
         * @description It undoes nothing.
         */
        delete: operations["cancelTransfer"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/transfers/{id}/details": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        /** Describe a task with its counters, its elements and their items */
        get: operations["getTransferDetails"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/postits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the caller's links, spent and expired ones too */
        get: operations["listLinks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/postits/{systemId}/{path}": {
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
        /** Make a link to a path that the caller can read */
        post: operations["createLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/postits/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        /**
         * Describe a link
         * @description For its maker and tenant admins, as are the changes.
         */
        get: operations["getLink"];
        put?: never;
        /** The same, for clients that cannot send PATCH */
        post: operations["updateLinkByPost"];
        /** Delete a link */
        delete: operations["deleteLink"];
        options?: never;
        head?: never;
        /** Change a link's uses or expiry */
        patch: operations["updateLink"];
        trace?: never;
    };
    "/v3/files/postits/redeem/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        /** Download a link's path with its maker's access of this moment */
        get: operations["redeemLink"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/utils/linux/{systemId}/{path}": {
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
        /** Describe an item as the host sees it */
        get: operations["getStat"];
        put?: never;
        /**
         * Run chmod, chown or chgrp
         * @description The root needs two slashes after the system.
         */
        post: operations["runHostCommand"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/utils/linux/facl/{systemId}/{path}": {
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
        /** List an item's ACL entries */
        get: operations["getAcl"];
        put?: never;
        /** Run setfacl */
        post: operations["changeAcl"];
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
        /**
         * Create a system
         * @description The mock has only LINUX systems. Each starts empty.
         */
        post: operations["createSystem"];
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
        /**
         * Replace all settings, so that those left out return to their defaults
         * @description For the owner, an admin, and holders of MODIFY on the system. It ignores `id`, `systemType`,
         *     `owner`, `enabled`, `effectiveUserId`, `rootDir`, `bucketName` and `canExec`. It never stores
         *     an `authnCredential`, and unless its check is skipped, answers 500 after making the change.
         */
        put: operations["replaceSystem"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Replace the settings that the body names
         * @description For the owner, an admin, and holders of MODIFY on the system.
         */
        patch: operations["patchSystem"];
        trace?: never;
    };
    "/v3/systems/{systemId}/enable": {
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
        /** Let file requests through again */
        post: operations["enableSystem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/{systemId}/disable": {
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
        /** Refuse all file requests */
        post: operations["disableSystem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/{systemId}/delete": {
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
        /** Hide a system, and remove its system permissions */
        post: operations["deleteSystem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/{systemId}/undelete": {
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
        /** Bring a system back, with its shares and file grants */
        post: operations["undeleteSystem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/{systemId}/changeOwner/{username}": {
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
        /** Hand a system to another name, which is not checked */
        post: operations["changeOwner"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/{systemId}/isEnabled": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        /** Tell whether a system is enabled */
        get: operations["isSystemEnabled"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/{systemId}/hostEval/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                name: components["parameters"]["name"];
            };
            cookie?: never;
        };
        /**
         * Read an environment variable on the host
         * @description A route of releases after 1.7.0. The mock knows HOME, USER, WORK and SCRATCH.
         */
        get: operations["getHostVariable"];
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
    "/v3/systems/credential/{systemId}/user/{username}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        /** Read a secret, which only a service may */
        get: operations["getCredential"];
        put?: never;
        /**
         * Store a secret, once the host has accepted it
         * @description The mock keeps no secret. Its host accepts any that does not contain `wrong`.
         */
        post: operations["storeCredential"];
        /** Remove a user's secrets */
        delete: operations["removeCredential"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/credential/{systemId}/user/{username}/check": {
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
        /** Try a stored secret on the host */
        post: operations["checkCredential"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/healthcheck": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Tell that the Files service runs */
        get: operations["checkFilesHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/files/readycheck": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Tell that the Files service is ready */
        get: operations["checkFilesReady"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/healthcheck": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Tell that the Systems service runs */
        get: operations["checkSystemsHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/systems/readycheck": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Tell that the Systems service is ready */
        get: operations["checkSystemsReady"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Trade a refresh token for two new tokens, with no client's credentials */
        put: operations["refreshToken"];
        post?: never;
        delete?: never;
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
         * Get a JWT by password or by code, or refresh one
         * @description A refresh token comes, and works here, only with a client's Basic credentials.
         */
        post: operations["createToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/oauth2/tokens/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** End an access token or a refresh token */
        post: operations["revokeToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/oauth2/authorize": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Start signing in through a browser
         * @description Any client id and any http or https callback will do.
         */
        get: operations["authorize"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/oauth2/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Show the login page */
        get: operations["showLogin"];
        put?: never;
        /** Go to the callback with a code or a token, or show the page again */
        post: operations["logIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/oauth2/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Go to `redirect_url`, or say that the user has logged out
         * @description Tokens stay valid until they are revoked.
         */
        get: operations["logOut"];
        put?: never;
        /** The same, for a form */
        post: operations["logOutByPost"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v3/oauth2/.well-known/oauth-authorization-server": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the addresses of the sign-in service */
        get: operations["discover"];
        put?: never;
        post?: never;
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
        /** @enum {string} */
        AuthnMethod: "PASSWORD" | "PKI_KEYS" | "ACCESS_KEY" | "TOKEN" | "TMS_KEYS" | "CERT";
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
            grant_type: "password" | "authorization_code" | "refresh_token";
            code?: string;
            redirect_uri?: string;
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
        LinkRequest: {
            /** @description At first 1. -1 is no limit. */
            allowedUses?: number;
            /** @description From now. At first 30 days. */
            validSeconds?: number;
        };
        Link: {
            id: string;
            systemId: string;
            /** @description As it was sent. */
            path: string;
            allowedUses: number;
            timesUsed: number;
            jwtUser: string;
            jwtTenantId: string;
            /** @description The maker. */
            owner: string;
            tenantId: string;
            redeemUrl: string;
            expiration: string;
            created: string;
            updated: string;
        };
        /** @description The fields that `select` names. By default, all but `jwtTenantId` and `updated`. */
        SelectedLink: {
            id?: string;
            systemId?: string;
            /** @description As it was sent. */
            path?: string;
            allowedUses?: number;
            timesUsed?: number;
            jwtUser?: string;
            jwtTenantId?: string;
            /** @description The maker. */
            owner?: string;
            tenantId?: string;
            redeemUrl?: string;
            expiration?: string;
            created?: string;
            updated?: string;
        };
        ChangeCount: {
            changes: number;
        };
        Flag: {
            aBool: boolean;
        };
        HostVariable: {
            /** @description The value. */
            name: string;
        };
        FileStat: {
            absolutePath: string;
            uid: number;
            gid: number;
            size: number;
            /** @description Such as `rw-r--r--`. */
            perms: string;
            accessTime: string;
            modifyTime: string;
            dir: boolean;
            link: boolean;
        };
        HostCommandRequest: {
            /** @enum {string} */
            operation: "CHMOD" | "CHOWN" | "CHGRP";
            argument: string;
        };
        AclRequest: {
            /** @enum {string} */
            operation: "ADD" | "REMOVE" | "REMOVE_ALL" | "REMOVE_DEFAULT";
            /** @description For ADD and REMOVE. */
            aclString?: string;
            /** @enum {string} */
            recursionMethod?: "NONE" | "PHYSICAL" | "LOGICAL";
        };
        CommandOutcome: {
            command: string;
            exitCode: number;
            stdOut: string;
            stdErr: string;
        };
        AclEntry: {
            defaultAcl: boolean;
            /** @enum {string} */
            type: "user" | "group" | "mask" | "other";
            principal: string | null;
            /** @description Such as `rw-`, before the mask. */
            permissions: string;
        };
        CredentialRequest: {
            loginUser?: string;
            password?: string;
            privateKey?: string;
            publicKey?: string;
            accessKey?: string;
            accessSecret?: string;
            accessToken?: string;
            refreshToken?: string;
            certificate?: string;
        };
        /** @description It also takes `allowChildren` and the proxy and job settings. */
        SystemPatchRequest: {
            description?: string;
            host?: string;
            effectiveUserId?: string;
            defaultAuthnMethod?: components["schemas"]["AuthnMethod"];
            port?: number;
            tags?: string[];
            notes?: {
                [key: string]: unknown;
            };
        };
        /** @description It takes all that a new system does, and all that a look-up of a system gives. */
        SystemReplacementRequest: {
            description?: string | null;
            host: string;
            defaultAuthnMethod: components["schemas"]["AuthnMethod"];
            port?: number;
            tags?: string[];
            notes?: {
                [key: string]: unknown;
            };
        };
        /**
         * @description It also takes `allowChildren`, the proxy and job settings, and all that a look-up of a system
         *     gives. A setting that a look-up can give as null may be null here, which leaves it out.
         */
        NewSystemRequest: {
            id: string;
            /** @enum {string} */
            systemType: "LINUX" | "S3" | "IRODS" | "GLOBUS";
            /** @description By default the caller. Only an admin may name another. */
            owner?: string;
            enabled?: boolean;
            /** @description On a static system with a credential, it may start with `HOST_EVAL($HOME)`. */
            rootDir?: string;
            canExec: boolean;
            authnCredential?: components["schemas"]["CredentialRequest"] | null;
            description?: string | null;
            host: string;
            effectiveUserId?: string;
            defaultAuthnMethod: components["schemas"]["AuthnMethod"];
            port?: number;
            tags?: string[];
            notes?: {
                [key: string]: unknown;
            };
        };
        RevokeRequest: {
            token: string;
        };
        LoginRequest: {
            username?: string;
            password?: string;
            /** @description A user who has no password. */
            as?: string;
        };
        Discovery: {
            issuer: string;
            authorization_endpoint: string;
            /** @description As on the service it ends in `/token`, though the route is `/tokens`. */
            token_endpoint: string;
            jwks_uri: string;
            registration_endpoint: string;
            grant_types_supported: string[];
        };
        TransferElement: {
            /** @description `tapis://SYSTEM/PATH`, not encoded. */
            sourceURI: string;
            /** @description A file goes inside it if it ends in a slash. A directory's contents always do. */
            destinationURI: string;
            /** @description Whether the task may complete without this source. */
            optional?: boolean;
            /** @enum {string} */
            transferType?: "TRANSFER";
            /** @description The service ignores it. */
            tag?: string;
        };
        TransferRequest: {
            tag?: string;
            elements: components["schemas"]["TransferElement"][];
        };
        /** @description What an element of a task and each of its items have in common. */
        TransferStep: {
            id: number;
            uuid?: string;
            taskId?: number;
            tenantId?: string;
            username?: string;
            sourceURI: string;
            destinationURI: string;
            status: string;
            totalBytes: number;
            bytesTransferred: number;
            optional?: boolean;
            tag?: string | null;
            transferType?: string | null;
            srcSharedCtxGrantor?: null;
            destSharedCtxGrantor?: null;
            errorMessage: string | null;
            finalMessage?: string | null;
            created?: string;
            startTime?: string | null;
            endTime?: string | null;
        };
        TransferPart: components["schemas"]["TransferStep"] & {
            children?: components["schemas"]["TransferItem"][];
        };
        TransferItem: components["schemas"]["TransferStep"] & {
            parentTaskId: number;
            isDir: boolean;
            dir: boolean;
            retries: number;
            externalTaskId: string;
            children: null;
        };
        TransferTask: {
            id: number;
            uuid: string;
            username: string;
            tenantId: string;
            tag: string | null;
            /** @description ACCEPTED, IN_PROGRESS, COMPLETED, FAILED or CANCELLED. */
            status: string;
            created: string;
            startTime: string | null;
            endTime: string | null;
            parentTasks: components["schemas"]["TransferPart"][] | null;
            estimatedTotalBytes: number;
            totalBytesTransferred: number;
            totalTransfers: number;
            completeTransfers: number;
            errorMessage: string | null;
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
        CheckEnvelope: components["schemas"]["Envelope"] & {
            result: string;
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
        LinkEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Link"];
        };
        LinksEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["SelectedLink"][];
        };
        ChangesEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["ChangeCount"];
        };
        StatEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["FileStat"];
        };
        OutcomeEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["CommandOutcome"];
        };
        AclEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["AclEntry"][];
        };
        FlagEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Flag"];
        };
        HostVariableEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["HostVariable"];
        };
        TaskEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["TransferTask"];
        };
        TasksEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["TransferTask"][];
        };
        DiscoveryEnvelope: components["schemas"]["Envelope"] & {
            result: components["schemas"]["Discovery"];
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
        /** @description The URL of what was made or changed. */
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
        /** @description The service is up. */
        Check: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["CheckEnvelope"];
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
        /** @description The link. */
        Link: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["LinkEnvelope"];
            };
        };
        /** @description The links. */
        Links: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["LinksEnvelope"];
            };
        };
        /** @description How many things changed. */
        Changes: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ChangesEnvelope"];
            };
        };
        /** @description The item. */
        Stat: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["StatEnvelope"];
            };
        };
        /** @description What the command did. It failed unless `exitCode` is 0. */
        Outcome: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["OutcomeEnvelope"];
            };
        };
        /** @description The entries, in the order of getfacl. */
        Acl: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["AclEnvelope"];
            };
        };
        /** @description The answer. */
        Flag: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["FlagEnvelope"];
            };
        };
        /** @description The value. */
        HostVariable: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["HostVariableEnvelope"];
            };
        };
        /** @description The task. */
        Task: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["TaskEnvelope"];
            };
        };
        /** @description The tasks. */
        Tasks: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["TasksEnvelope"];
            };
        };
        /** @description The addresses. */
        Discovery: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["DiscoveryEnvelope"];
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
        /** @description A page for a person. */
        Page: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "text/html": unknown;
            };
        };
        /** @description The header `Location` says where to go. */
        Redirect: {
            headers: {
                [name: string]: unknown;
            };
            content?: never;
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
        /** @description Any refusal. A bad token, and some bad input, get bare text. */
        Failed: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
                "text/plain": string;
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
        /** @description The token is missing, bad or expired. The body is bare text that starts with `TAPIS_SECURITY_`. An envelope is about a credential for the host instead. */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Error"];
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
        /** @description Sends a zip. A link to a directory does so by default. */
        zip: boolean;
        /** @description For services. A user gets 403. */
        impersonationId: string;
        /** @description For services. A user gets 403. */
        sharedCtx: string;
        recurse: boolean;
        /** @description In a recursive listing it applies to each directory. */
        limit: number;
        offset: number;
        listType: "OWNED" | "SHARED_PUBLIC" | "SHARED_DIRECT" | "READ_PERM" | "MINE" | "ALL";
        /** @description Field names, `summaryAttributes` or `allAttributes`, with commas between them. */
        select: string;
        /** @description Such as `id.like.project.*`, or `(deleted.eq.false)~(owner.in.ada,ben)`. */
        search: string;
        /** @description A negative one gives all. */
        systemLimit: number;
        skip: number;
        /** @description Attributes with commas between them, such as `updated(desc),id`. */
        orderBy: string;
        /** @description A value of the first attribute in `orderBy`. */
        startAfter: string;
        computeTotal: boolean;
        name: string;
        /** @description Filters on the name before paging. `*` and `?` are wildcards, or after `regex:` it is a search. */
        pattern: string;
        /** @description Such as `2,5`, which skips two bytes and sends up to five. */
        range: string;
        /** @description The number of a page of about a kilobyte. */
        more: number;
        /** @description Sends an attachment, in place of something to show inline. */
        download: boolean;
        /** @description With `ALL`, a tenant admin gets everyone's links. */
        linkListType: "OWNED" | "ALL";
        /** @description It makes no difference, since the mock's host has no symbolic links. */
        followLinks: boolean;
        recursive: boolean;
        showDeleted: boolean;
        skipCredentialCheck: boolean;
        /** @description Keeps the systems for which the caller has a stored credential, or has none. */
        hasCredentials: boolean;
        authnMethod: components["schemas"]["AuthnMethod"];
        /** @description Refuses unless the caller may run jobs on the system. */
        requireExecPerm: boolean;
        /** @description Has Tapis make the user's keys, with `{}` as the body. A TMS_KEYS system needs it, and a static one refuses it. */
        createTmsKeys: boolean;
        /** @description For services. A user gets 403. */
        returnCredentials: boolean;
        /** @description For services. A user gets 403. */
        sharedAppCtx: string;
        /** @description For services. A user gets 403. */
        resourceTenant: string;
        client_id: string;
        redirect_uri: string;
        state: string;
        redirect_url: string;
        response_type: "code" | "token";
        /** @description Without it, the task's four counters are 0. */
        includeSummary: boolean;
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
        Link: {
            content: {
                /**
                 * @example {
                 *       "allowedUses": 3,
                 *       "validSeconds": 600
                 *     }
                 */
                "application/json": components["schemas"]["LinkRequest"];
            };
        };
        HostCommand: {
            content: {
                /**
                 * @example {
                 *       "operation": "CHMOD",
                 *       "argument": "640"
                 *     }
                 */
                "application/json": components["schemas"]["HostCommandRequest"];
            };
        };
        Acl: {
            content: {
                /**
                 * @example {
                 *       "operation": "ADD",
                 *       "aclString": "d:u:jdoe:rwX,u:jdoe:rwX",
                 *       "recursionMethod": "PHYSICAL"
                 *     }
                 */
                "application/json": components["schemas"]["AclRequest"];
            };
        };
        NewSystem: {
            content: {
                /**
                 * @example {
                 *       "id": "lab",
                 *       "systemType": "LINUX",
                 *       "host": "files.example",
                 *       "rootDir": "/lab",
                 *       "defaultAuthnMethod": "PASSWORD",
                 *       "canExec": false
                 *     }
                 */
                "application/json": components["schemas"]["NewSystemRequest"];
            };
        };
        SystemReplacement: {
            content: {
                /**
                 * @example {
                 *       "host": "files.example",
                 *       "defaultAuthnMethod": "PASSWORD"
                 *     }
                 */
                "application/json": components["schemas"]["SystemReplacementRequest"];
            };
        };
        Refresh: {
            content: {
                "application/json": {
                    refresh_token: string;
                };
            };
        };
        SystemPatch: {
            content: {
                /**
                 * @example {
                 *       "notes": {
                 *         "title": "Rivers"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["SystemPatchRequest"];
            };
        };
        Credential: {
            content: {
                /**
                 * @example {
                 *       "password": "made-up"
                 *     }
                 */
                "application/json": components["schemas"]["CredentialRequest"];
            };
        };
        Transfer: {
            content: {
                /**
                 * @example {
                 *       "elements": [
                 *         {
                 *           "sourceURI": "tapis://home/a.txt",
                 *           "destinationURI": "tapis://lab/a.txt"
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["TransferRequest"];
            };
        };
        Revoke: {
            content: {
                "application/json": components["schemas"]["RevokeRequest"];
            };
        };
        Login: {
            content: {
                "application/x-www-form-urlencoded": components["schemas"]["LoginRequest"];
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
                /** @description Filters on the name before paging. `*` and `?` are wildcards, or after `regex:` it is a search. */
                pattern?: components["parameters"]["pattern"];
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
            query?: {
                /** @description For services. A user gets 403. */
                sharedCtx?: components["parameters"]["sharedCtx"];
            };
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
                /** @description Filters on the name before paging. `*` and `?` are wildcards, or after `regex:` it is a search. */
                pattern?: components["parameters"]["pattern"];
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
                /** @description Sends a zip. A link to a directory does so by default. */
                zip?: components["parameters"]["zip"];
                /** @description For services. A user gets 403. */
                impersonationId?: components["parameters"]["impersonationId"];
                /** @description For services. A user gets 403. */
                sharedCtx?: components["parameters"]["sharedCtx"];
            };
            header?: {
                /** @description Such as `2,5`, which skips two bytes and sends up to five. */
                range?: components["parameters"]["range"];
                /** @description The number of a page of about a kilobyte. */
                more?: components["parameters"]["more"];
            };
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
            400: components["responses"]["BadInput"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Refused"];
            404: components["responses"]["Refused"];
            413: components["responses"]["Refused"];
            500: components["responses"]["Refused"];
            501: components["responses"]["Refused"];
        };
    };
    listTransfers: {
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
            200: components["responses"]["Tasks"];
            default: components["responses"]["Failed"];
        };
    };
    createTransfer: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Transfer"];
        responses: {
            200: components["responses"]["Task"];
            default: components["responses"]["Failed"];
        };
    };
    getTransfer: {
        parameters: {
            query?: {
                /** @description Without it, the task's four counters are 0. */
                includeSummary?: components["parameters"]["includeSummary"];
                /** @description For services. A user gets 403. */
                impersonationId?: components["parameters"]["impersonationId"];
            };
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Task"];
            default: components["responses"]["Failed"];
        };
    };
    cancelTransfer: {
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
            200: components["responses"]["Done"];
            default: components["responses"]["Failed"];
        };
    };
    getTransferDetails: {
        parameters: {
            query?: {
                /** @description For services. A user gets 403. */
                impersonationId?: components["parameters"]["impersonationId"];
            };
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Task"];
            default: components["responses"]["Failed"];
        };
    };
    listLinks: {
        parameters: {
            query?: {
                /** @description With `ALL`, a tenant admin gets everyone's links. */
                listType?: components["parameters"]["linkListType"];
                /** @description Field names, `summaryAttributes` or `allAttributes`, with commas between them. */
                select?: components["parameters"]["select"];
                /** @description A negative one gives all. */
                limit?: components["parameters"]["systemLimit"];
                skip?: components["parameters"]["skip"];
                /** @description Attributes with commas between them, such as `updated(desc),id`. */
                orderBy?: components["parameters"]["orderBy"];
                /** @description A value of the first attribute in `orderBy`. */
                startAfter?: components["parameters"]["startAfter"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Links"];
            default: components["responses"]["Failed"];
        };
    };
    createLink: {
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
        requestBody?: components["requestBodies"]["Link"];
        responses: {
            200: components["responses"]["Link"];
            default: components["responses"]["Failed"];
        };
    };
    getLink: {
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
            200: components["responses"]["Link"];
            default: components["responses"]["Failed"];
        };
    };
    updateLinkByPost: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        requestBody?: components["requestBodies"]["Link"];
        responses: {
            200: components["responses"]["Link"];
            default: components["responses"]["Failed"];
        };
    };
    deleteLink: {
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
            200: components["responses"]["Changes"];
            default: components["responses"]["Failed"];
        };
    };
    updateLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        requestBody?: components["requestBodies"]["Link"];
        responses: {
            200: components["responses"]["Link"];
            default: components["responses"]["Failed"];
        };
    };
    redeemLink: {
        parameters: {
            query?: {
                /** @description Sends a zip. A link to a directory does so by default. */
                zip?: components["parameters"]["zip"];
                /** @description Sends an attachment, in place of something to show inline. */
                download?: components["parameters"]["download"];
            };
            header?: never;
            path: {
                id: components["parameters"]["id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Content"];
            default: components["responses"]["Failed"];
        };
    };
    getStat: {
        parameters: {
            query?: {
                /** @description It makes no difference, since the mock's host has no symbolic links. */
                followLinks?: components["parameters"]["followLinks"];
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
            200: components["responses"]["Stat"];
            default: components["responses"]["Failed"];
        };
    };
    runHostCommand: {
        parameters: {
            query?: {
                recursive?: components["parameters"]["recursive"];
            };
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                /** @description Percent-decoded once. Its slashes may be sent as they are or as `%2F`. */
                path: components["parameters"]["path"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["HostCommand"];
        responses: {
            200: components["responses"]["Outcome"];
            default: components["responses"]["Failed"];
        };
    };
    getAcl: {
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
            200: components["responses"]["Acl"];
            default: components["responses"]["Failed"];
        };
    };
    changeAcl: {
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
        requestBody: components["requestBodies"]["Acl"];
        responses: {
            200: components["responses"]["Outcome"];
            default: components["responses"]["Failed"];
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
                /** @description Attributes with commas between them, such as `updated(desc),id`. */
                orderBy?: components["parameters"]["orderBy"];
                /** @description A value of the first attribute in `orderBy`. */
                startAfter?: components["parameters"]["startAfter"];
                computeTotal?: components["parameters"]["computeTotal"];
                showDeleted?: components["parameters"]["showDeleted"];
                /** @description Keeps the systems for which the caller has a stored credential, or has none. */
                hasCredentials?: components["parameters"]["hasCredentials"];
                /** @description For services. A user gets 403. */
                impersonationId?: components["parameters"]["impersonationId"];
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
    createSystem: {
        parameters: {
            query?: {
                skipCredentialCheck?: components["parameters"]["skipCredentialCheck"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: components["requestBodies"]["NewSystem"];
        responses: {
            201: components["responses"]["Updated"];
            default: components["responses"]["Failed"];
        };
    };
    getSystem: {
        parameters: {
            query?: {
                /** @description Field names, `summaryAttributes` or `allAttributes`, with commas between them. */
                select?: components["parameters"]["select"];
                authnMethod?: components["parameters"]["authnMethod"];
                /** @description Refuses unless the caller may run jobs on the system. */
                requireExecPerm?: components["parameters"]["requireExecPerm"];
                /** @description For services. A user gets 403. */
                returnCredentials?: components["parameters"]["returnCredentials"];
                /** @description For services. A user gets 403. */
                impersonationId?: components["parameters"]["impersonationId"];
                /** @description For services. A user gets 403. */
                sharedAppCtx?: components["parameters"]["sharedAppCtx"];
                /** @description For services. A user gets 403. */
                resourceTenant?: components["parameters"]["resourceTenant"];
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
    replaceSystem: {
        parameters: {
            query?: {
                skipCredentialCheck?: components["parameters"]["skipCredentialCheck"];
            };
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["SystemReplacement"];
        responses: {
            200: components["responses"]["Updated"];
            default: components["responses"]["Failed"];
        };
    };
    patchSystem: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["SystemPatch"];
        responses: {
            200: components["responses"]["Updated"];
            default: components["responses"]["Failed"];
        };
    };
    enableSystem: {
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
            200: components["responses"]["Changes"];
            default: components["responses"]["Failed"];
        };
    };
    disableSystem: {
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
            200: components["responses"]["Changes"];
            default: components["responses"]["Failed"];
        };
    };
    deleteSystem: {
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
            200: components["responses"]["Changes"];
            default: components["responses"]["Failed"];
        };
    };
    undeleteSystem: {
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
            200: components["responses"]["Changes"];
            default: components["responses"]["Failed"];
        };
    };
    changeOwner: {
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
            200: components["responses"]["Changes"];
            default: components["responses"]["Failed"];
        };
    };
    isSystemEnabled: {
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
            200: components["responses"]["Flag"];
            default: components["responses"]["Failed"];
        };
    };
    getHostVariable: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                name: components["parameters"]["name"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["HostVariable"];
            default: components["responses"]["Failed"];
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
    getCredential: {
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
            200: components["responses"]["Done"];
            default: components["responses"]["Failed"];
        };
    };
    storeCredential: {
        parameters: {
            query?: {
                skipCredentialCheck?: components["parameters"]["skipCredentialCheck"];
                /** @description Has Tapis make the user's keys, with `{}` as the body. A TMS_KEYS system needs it, and a static one refuses it. */
                createTmsKeys?: components["parameters"]["createTmsKeys"];
            };
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Credential"];
        responses: {
            201: components["responses"]["Done"];
            default: components["responses"]["Failed"];
        };
    };
    removeCredential: {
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
            201: components["responses"]["Done"];
            default: components["responses"]["Failed"];
        };
    };
    checkCredential: {
        parameters: {
            query?: {
                authnMethod?: components["parameters"]["authnMethod"];
            };
            header?: never;
            path: {
                systemId: components["parameters"]["systemId"];
                username: components["parameters"]["usernameInPath"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Done"];
            default: components["responses"]["Failed"];
        };
    };
    checkFilesHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Check"];
        };
    };
    checkFilesReady: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Check"];
        };
    };
    checkSystemsHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Check"];
        };
    };
    checkSystemsReady: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Check"];
        };
    };
    refreshToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Refresh"];
        responses: {
            200: components["responses"]["Tokens"];
            400: components["responses"]["BadInput"];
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
    revokeToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Revoke"];
        responses: {
            200: components["responses"]["Done"];
            default: components["responses"]["Failed"];
        };
    };
    authorize: {
        parameters: {
            query?: {
                client_id?: components["parameters"]["client_id"];
                redirect_uri?: components["parameters"]["redirect_uri"];
                response_type?: components["parameters"]["response_type"];
                state?: components["parameters"]["state"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            302: components["responses"]["Redirect"];
            default: components["responses"]["Failed"];
        };
    };
    showLogin: {
        parameters: {
            query?: {
                client_id?: components["parameters"]["client_id"];
                redirect_uri?: components["parameters"]["redirect_uri"];
                response_type?: components["parameters"]["response_type"];
                state?: components["parameters"]["state"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Page"];
            default: components["responses"]["Failed"];
        };
    };
    logIn: {
        parameters: {
            query?: {
                client_id?: components["parameters"]["client_id"];
                redirect_uri?: components["parameters"]["redirect_uri"];
                response_type?: components["parameters"]["response_type"];
                state?: components["parameters"]["state"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: components["requestBodies"]["Login"];
        responses: {
            200: components["responses"]["Page"];
            302: components["responses"]["Redirect"];
            default: components["responses"]["Failed"];
        };
    };
    logOut: {
        parameters: {
            query?: {
                redirect_url?: components["parameters"]["redirect_url"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Page"];
            302: components["responses"]["Redirect"];
            default: components["responses"]["Failed"];
        };
    };
    logOutByPost: {
        parameters: {
            query?: {
                redirect_url?: components["parameters"]["redirect_url"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Page"];
            302: components["responses"]["Redirect"];
            default: components["responses"]["Failed"];
        };
    };
    discover: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: components["responses"]["Discovery"];
            default: components["responses"]["Failed"];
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
    listTransfers: {"method":"GET","path":"/v3/files/transfers","tag":"transfers","needsToken":true,"consumes":[]},
    createTransfer: {"method":"POST","path":"/v3/files/transfers","tag":"transfers","needsToken":true,"consumes":["application/json"]},
    getTransfer: {"method":"GET","path":"/v3/files/transfers/{id}","tag":"transfers","needsToken":true,"consumes":[]},
    cancelTransfer: {"method":"DELETE","path":"/v3/files/transfers/{id}","tag":"transfers","needsToken":true,"consumes":[]},
    getTransferDetails: {"method":"GET","path":"/v3/files/transfers/{id}/details","tag":"transfers","needsToken":true,"consumes":[]},
    listLinks: {"method":"GET","path":"/v3/files/postits","tag":"links","needsToken":true,"consumes":[]},
    createLink: {"method":"POST","path":"/v3/files/postits/{systemId}/{path}","tag":"links","needsToken":true,"consumes":["application/json"]},
    getLink: {"method":"GET","path":"/v3/files/postits/{id}","tag":"links","needsToken":true,"consumes":[]},
    updateLink: {"method":"PATCH","path":"/v3/files/postits/{id}","tag":"links","needsToken":true,"consumes":["application/json"]},
    updateLinkByPost: {"method":"POST","path":"/v3/files/postits/{id}","tag":"links","needsToken":true,"consumes":["application/json"]},
    deleteLink: {"method":"DELETE","path":"/v3/files/postits/{id}","tag":"links","needsToken":true,"consumes":[]},
    redeemLink: {"method":"GET","path":"/v3/files/postits/redeem/{id}","tag":"links","needsToken":false,"consumes":[]},
    getStat: {"method":"GET","path":"/v3/files/utils/linux/{systemId}/{path}","tag":"host","needsToken":true,"consumes":[]},
    runHostCommand: {"method":"POST","path":"/v3/files/utils/linux/{systemId}/{path}","tag":"host","needsToken":true,"consumes":["application/json"]},
    getAcl: {"method":"GET","path":"/v3/files/utils/linux/facl/{systemId}/{path}","tag":"host","needsToken":true,"consumes":[]},
    changeAcl: {"method":"POST","path":"/v3/files/utils/linux/facl/{systemId}/{path}","tag":"host","needsToken":true,"consumes":["application/json"]},
    listSystems: {"method":"GET","path":"/v3/systems","tag":"systems","needsToken":true,"consumes":[]},
    createSystem: {"method":"POST","path":"/v3/systems","tag":"systems","needsToken":true,"consumes":["application/json"]},
    getSystem: {"method":"GET","path":"/v3/systems/{systemId}","tag":"systems","needsToken":true,"consumes":[]},
    replaceSystem: {"method":"PUT","path":"/v3/systems/{systemId}","tag":"systems","needsToken":true,"consumes":["application/json"]},
    patchSystem: {"method":"PATCH","path":"/v3/systems/{systemId}","tag":"systems","needsToken":true,"consumes":["application/json"]},
    enableSystem: {"method":"POST","path":"/v3/systems/{systemId}/enable","tag":"systems","needsToken":true,"consumes":[]},
    disableSystem: {"method":"POST","path":"/v3/systems/{systemId}/disable","tag":"systems","needsToken":true,"consumes":[]},
    deleteSystem: {"method":"POST","path":"/v3/systems/{systemId}/delete","tag":"systems","needsToken":true,"consumes":[]},
    undeleteSystem: {"method":"POST","path":"/v3/systems/{systemId}/undelete","tag":"systems","needsToken":true,"consumes":[]},
    changeOwner: {"method":"POST","path":"/v3/systems/{systemId}/changeOwner/{username}","tag":"systems","needsToken":true,"consumes":[]},
    isSystemEnabled: {"method":"GET","path":"/v3/systems/{systemId}/isEnabled","tag":"systems","needsToken":true,"consumes":[]},
    getHostVariable: {"method":"GET","path":"/v3/systems/{systemId}/hostEval/{name}","tag":"systems","needsToken":true,"consumes":[]},
    getSystemShares: {"method":"GET","path":"/v3/systems/share/{systemId}","tag":"systems","needsToken":true,"consumes":[]},
    shareSystem: {"method":"POST","path":"/v3/systems/share/{systemId}","tag":"systems","needsToken":true,"consumes":["application/json"]},
    unshareSystem: {"method":"POST","path":"/v3/systems/unshare/{systemId}","tag":"systems","needsToken":true,"consumes":["application/json"]},
    shareSystemPublicly: {"method":"POST","path":"/v3/systems/share_public/{systemId}","tag":"systems","needsToken":true,"consumes":[]},
    unshareSystemPublicly: {"method":"POST","path":"/v3/systems/unshare_public/{systemId}","tag":"systems","needsToken":true,"consumes":[]},
    getSystemPermissions: {"method":"GET","path":"/v3/systems/perms/{systemId}/user/{username}","tag":"systems","needsToken":true,"consumes":[]},
    grantSystemPermissions: {"method":"POST","path":"/v3/systems/perms/{systemId}/user/{username}","tag":"systems","needsToken":true,"consumes":["application/json"]},
    revokeSystemPermissions: {"method":"POST","path":"/v3/systems/perms/{systemId}/user/{username}/revoke","tag":"systems","needsToken":true,"consumes":["application/json"]},
    revokeSystemPermission: {"method":"DELETE","path":"/v3/systems/perms/{systemId}/user/{username}/{permission}","tag":"systems","needsToken":true,"consumes":[]},
    getCredential: {"method":"GET","path":"/v3/systems/credential/{systemId}/user/{username}","tag":"credentials","needsToken":true,"consumes":[]},
    storeCredential: {"method":"POST","path":"/v3/systems/credential/{systemId}/user/{username}","tag":"credentials","needsToken":true,"consumes":["application/json"]},
    removeCredential: {"method":"DELETE","path":"/v3/systems/credential/{systemId}/user/{username}","tag":"credentials","needsToken":true,"consumes":[]},
    checkCredential: {"method":"POST","path":"/v3/systems/credential/{systemId}/user/{username}/check","tag":"credentials","needsToken":true,"consumes":[]},
    checkFilesHealth: {"method":"GET","path":"/v3/files/healthcheck","tag":"health","needsToken":false,"consumes":[]},
    checkFilesReady: {"method":"GET","path":"/v3/files/readycheck","tag":"health","needsToken":false,"consumes":[]},
    checkSystemsHealth: {"method":"GET","path":"/v3/systems/healthcheck","tag":"health","needsToken":false,"consumes":[]},
    checkSystemsReady: {"method":"GET","path":"/v3/systems/readycheck","tag":"health","needsToken":false,"consumes":[]},
    refreshToken: {"method":"PUT","path":"/v3/tokens","tag":"sign-in","needsToken":false,"consumes":["application/json"]},
    createToken: {"method":"POST","path":"/v3/oauth2/tokens","tag":"sign-in","needsToken":false,"consumes":["application/json","application/x-www-form-urlencoded"]},
    revokeToken: {"method":"POST","path":"/v3/oauth2/tokens/revoke","tag":"sign-in","needsToken":false,"consumes":["application/json"]},
    authorize: {"method":"GET","path":"/v3/oauth2/authorize","tag":"sign-in","needsToken":false,"consumes":[]},
    showLogin: {"method":"GET","path":"/v3/oauth2/login","tag":"sign-in","needsToken":false,"consumes":[]},
    logIn: {"method":"POST","path":"/v3/oauth2/login","tag":"sign-in","needsToken":false,"consumes":["application/x-www-form-urlencoded"]},
    logOut: {"method":"GET","path":"/v3/oauth2/logout","tag":"sign-in","needsToken":false,"consumes":[]},
    logOutByPost: {"method":"POST","path":"/v3/oauth2/logout","tag":"sign-in","needsToken":false,"consumes":[]},
    discover: {"method":"GET","path":"/v3/oauth2/.well-known/oauth-authorization-server","tag":"sign-in","needsToken":false,"consumes":[]},
    getUserInfo: {"method":"GET","path":"/v3/oauth2/userinfo","tag":"sign-in","needsToken":true,"consumes":[]},
    listProfiles: {"method":"GET","path":"/v3/oauth2/profiles","tag":"sign-in","needsToken":true,"consumes":[]},
    getProfile: {"method":"GET","path":"/v3/oauth2/profiles/{username}","tag":"sign-in","needsToken":true,"consumes":[]},
    listTenants: {"method":"GET","path":"/v3/tenants","tag":"sign-in","needsToken":false,"consumes":[]},
    getTenant: {"method":"GET","path":"/v3/tenants/{id}","tag":"sign-in","needsToken":false,"consumes":[]},
    listSites: {"method":"GET","path":"/v3/sites","tag":"sign-in","needsToken":false,"consumes":[]},
    getSite: {"method":"GET","path":"/v3/sites/{id}","tag":"sign-in","needsToken":false,"consumes":[]},
} as const;
