import type { Target } from '../../model/address.js'
import type { PathPermission } from '../../model/rows.js'
import type { FilePermission, ShareInfo } from '../../v3/wire.js'
import { checkedUsername } from '../input.js'
import type { CallOptions } from '../options.js'
import { hasList, hasText, isNothing } from '../shapes.js'
import type { V3Api } from './api.js'
import { onPath, usersBody } from './input.js'

export interface V3PermissionsClient {
  /** What a user's grants give on a path; by default the caller's. It leaves shares out of account. */
  show(target: Target, username?: string, options?: CallOptions): Promise<FilePermission>
  /** Adds a grant on a path and all below it. READ does not lower a MODIFY; `setPermission` does. */
  grant(
    target: Target,
    username: string,
    permission: PathPermission,
    options?: CallOptions,
  ): Promise<FilePermission>
  /** Removes a user's grants at exactly this path. */
  revoke(target: Target, username: string, options?: CallOptions): Promise<void>
  /** The shares of a path and of its parents. */
  shares(target: Target, options?: CallOptions): Promise<ShareInfo>
  share(target: Target, users: string | readonly string[], options?: CallOptions): Promise<void>
  unshare(target: Target, users: string | readonly string[], options?: CallOptions): Promise<void>
  sharePublicly(target: Target, options?: CallOptions): Promise<void>
  unsharePublicly(target: Target, options?: CallOptions): Promise<void>
  /** With `recursive`, the service also clears siblings whose names start the same way. */
  unshareAll(target: Target, options?: CallOptions & { recursive?: boolean }): Promise<void>
}

const isPermission = hasText<FilePermission>('username', 'systemId')
const isShareInfo = hasList<ShareInfo>('userShareInfoSet')

export function createV3PermissionsClient(api: V3Api): V3PermissionsClient {
  return {
    async show(target, username, options) {
      const query = username === undefined ? {} : { username: checkedUsername(username) }
      return api.call('getPermission', { ...onPath(target, options), query }, isPermission)
    },
    async grant(target, username, permission, options) {
      const json = { username, permission }
      return api.call('grantPermission', { ...onPath(target, options), json }, isPermission)
    },
    revoke: async (target, username, options) =>
      api.call('revokePermission', { ...onPath(target, options), query: { username } }, isNothing),
    shares: async (target, options) => api.call('getShares', onPath(target, options), isShareInfo),
    share: async (target, users, options) =>
      api.call('sharePath', { ...onPath(target, options), json: usersBody(users) }, isNothing),
    unshare: async (target, users, options) =>
      api.call('unsharePath', { ...onPath(target, options), json: usersBody(users) }, isNothing),
    sharePublicly: async (target, options) =>
      api.call('sharePathPublicly', onPath(target, options), isNothing),
    unsharePublicly: async (target, options) =>
      api.call('unsharePathPublicly', onPath(target, options), isNothing),
    async unshareAll(target, options) {
      const query = { recurse: options?.recursive || undefined }
      return api.call('unshareAll', { ...onPath(target, options), query }, isNothing)
    },
  }
}
