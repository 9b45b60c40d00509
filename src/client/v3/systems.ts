import type { SystemPermission } from '../../model/rows.js'
import type { operations } from '../../v3/generated.js'
import type { SystemShares, TapisSystem } from '../../v3/wire.js'
import { onSystem, onUser } from '../input.js'
import type { CallOptions } from '../options.js'
import { hasList, hasText, isNothing, listOf } from '../shapes.js'
import type { V3Api } from './api.js'
import { usersBody } from './input.js'

type SystemQuery = Pick<
  NonNullable<operations['listSystems']['parameters']['query']>,
  'listType' | 'search'
>

export interface V3SystemsClient {
  /** Whole systems; by default all that the caller can see, not just their own. */
  list(query?: SystemQuery & CallOptions): Promise<TapisSystem[]>
  get(system: string, options?: CallOptions): Promise<TapisSystem>
  shares(system: string, options?: CallOptions): Promise<SystemShares>
  /** Opens every path: to READ, and on a dynamic system to MODIFY. */
  share(system: string, users: string | readonly string[], options?: CallOptions): Promise<void>
  unshare(system: string, users: string | readonly string[], options?: CallOptions): Promise<void>
  sharePublicly(system: string, options?: CallOptions): Promise<void>
  unsharePublicly(system: string, options?: CallOptions): Promise<void>
  permissions(system: string, username: string, options?: CallOptions): Promise<SystemPermission[]>
  grant(
    system: string,
    username: string,
    permissions: readonly SystemPermission[],
    options?: CallOptions,
  ): Promise<void>
  revoke(
    system: string,
    username: string,
    permissions: readonly SystemPermission[],
    options?: CallOptions,
  ): Promise<void>
}

const isSystem = hasText<TapisSystem>('id', 'owner')
const isShares = hasList<SystemShares>('users')
const isNames = hasList<{ names: SystemPermission[] }>('names')
const isUrl = hasText<{ url: string }>()

export function createV3SystemsClient(api: V3Api): V3SystemsClient {
  return {
    async list({ signal, listType = 'ALL', search } = {}) {
      const query = { listType, search, limit: -1, select: 'allAttributes' }
      return api.call('listSystems', { query, signal }, listOf(isSystem))
    },
    get: async (system, options) => api.call('getSystem', onSystem(system, options), isSystem),
    shares: async (system, options) =>
      api.call('getSystemShares', onSystem(system, options), isShares),
    async share(system, users, options) {
      await api.call('shareSystem', { ...onSystem(system, options), json: usersBody(users) }, isUrl)
    },
    async unshare(system, users, options) {
      await api.call(
        'unshareSystem',
        { ...onSystem(system, options), json: usersBody(users) },
        isUrl,
      )
    },
    async sharePublicly(system, options) {
      await api.call('shareSystemPublicly', onSystem(system, options), isUrl)
    },
    async unsharePublicly(system, options) {
      await api.call('unshareSystemPublicly', onSystem(system, options), isUrl)
    },
    async permissions(system, username, options) {
      const input = onUser(system, username, options)
      const { names } = await api.call('getSystemPermissions', input, isNames)
      return names
    },
    async grant(system, username, permissions, options) {
      const input = {
        ...onUser(system, username, options),
        json: { permissions: [...permissions] },
      }
      return api.call('grantSystemPermissions', input, isNothing)
    },
    async revoke(system, username, permissions, options) {
      const input = {
        ...onUser(system, username, options),
        json: { permissions: [...permissions] },
      }
      return api.call('revokeSystemPermissions', input, isNothing)
    },
  }
}
