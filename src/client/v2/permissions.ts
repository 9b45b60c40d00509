import type { Target } from '../../model/address.js'
import type { Entry, Permission, UserSummary } from '../../v2/wire.js'
import { checkedUsername } from '../input.js'
import type { CallOptions, Page } from '../options.js'
import { paged } from '../paging.js'
import { either, isNothing, listOf, oneOrMore } from '../shapes.js'
import type { V2Api } from './api.js'
import { onItem } from './api.js'
import { isEntry, isSummary } from './shapes.js'

export interface Recursion extends CallOptions {
  recursive?: boolean
}

export interface PermissionsClient {
  /** Every entry, over as many pages as it takes, unless a `limit` is given. */
  list(target: Target, options?: Page & { permission?: Permission }): Promise<Entry[]>
  /** One user's effective entry. */
  show(target: Target, username: string, options?: CallOptions): Promise<Entry>
  /** The answer to `?username=`: the guide's short form, or the service's whole entry. */
  summary(target: Target, username: string, options?: CallOptions): Promise<UserSummary | Entry>
  /** Gives the entries of the answer: as a rule, the user's alone. */
  grant(
    target: Target,
    username: string,
    permission: Permission,
    options?: Recursion,
  ): Promise<Entry[]>
  revoke(target: Target, username: string, options?: Recursion): Promise<Entry[]>
  drop(target: Target, options?: Recursion): Promise<void>
}

export function createPermissionsClient(api: V2Api): PermissionsClient {
  const grant: PermissionsClient['grant'] = async (target, username, permission, options = {}) => {
    const json = { username, permission, recursive: options.recursive || undefined }
    const input = { ...onItem(target, options), json }
    const entries = await api.call('grantPermission', input, either(isNothing, listOf(isEntry)))
    return entries ?? []
  }

  return {
    list: (target, options = {}) =>
      paged(options, (page) => {
        const query = { ...page, 'permission.eq': options.permission }
        return api.call('listPermissions', { ...onItem(target, options), query }, listOf(isEntry))
      }),
    async show(target, username, options) {
      const query = { 'username.eq': checkedUsername(username) }
      const input = { ...onItem(target, options), query }
      const [entry] = await api.call('listPermissions', input, oneOrMore(isEntry))
      return entry
    },
    async summary(target, username, options) {
      const input = { ...onItem(target, options), query: { username: checkedUsername(username) } }
      const result = await api.call('listPermissions', input, either(isSummary, oneOrMore(isEntry)))
      return Array.isArray(result) ? result[0] : result
    },
    grant,
    revoke: (target, username, options) => grant(target, username, 'NONE', options),
    async drop(target, options = {}) {
      const query = { recursive: options.recursive || undefined }
      await api.call('dropPermissions', { ...onItem(target, options), query }, isNothing)
    },
  }
}
