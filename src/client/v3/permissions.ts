import { isRecord } from '../../base/values.js'
import type { Target } from '../../model/address.js'
import type { PathPermission } from '../../model/rows.js'
import type { FilePermission, GrantRequest, ShareInfo } from '../../v3/wire.js'
import { checkedUsername } from '../names.js'
import type { CallOptions } from '../options.js'
import { hasText, isNothing } from '../shapes.js'
import { onPath, usersBody, type V3Transport } from './input.js'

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
const isShareInfo = (value: unknown): value is ShareInfo =>
  isRecord(value) && Array.isArray(value.userShareInfoSet)

export function createV3PermissionsClient(api: V3Transport): V3PermissionsClient {
  const withUsers =
    (route: 'share' | 'unshare'): V3PermissionsClient['share'] =>
    async (target, users, options) =>
      api.result({ ...onPath('POST', route, target, options), json: usersBody(users) }, isNothing)
  return {
    show: async (target, username, options) =>
      api.result(
        {
          ...onPath('GET', 'permissions', target, options),
          query: { username: username === undefined ? username : checkedUsername(username) },
        },
        isPermission,
      ),
    async grant(target, username, permission, options) {
      const json: GrantRequest = { username, permission }
      return api.result({ ...onPath('POST', 'permissions', target, options), json }, isPermission)
    },
    revoke: async (target, username, options) =>
      api.result(
        { ...onPath('DELETE', 'permissions', target, options), query: { username } },
        isNothing,
      ),
    shares: async (target, options) =>
      api.result(onPath('GET', 'share', target, options), isShareInfo),
    share: withUsers('share'),
    unshare: withUsers('unshare'),
    sharePublicly: async (target, options) =>
      api.result(onPath('POST', 'share_public', target, options), isNothing),
    unsharePublicly: async (target, options) =>
      api.result(onPath('POST', 'unshare_public', target, options), isNothing),
    unshareAll: async (target, options) =>
      api.result(
        {
          ...onPath('POST', 'unshare_all', target, options),
          query: { recurse: options?.recursive || undefined },
        },
        isNothing,
      ),
  }
}
