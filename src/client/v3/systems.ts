import { isRecord } from '../../base/values.js'
import type { SystemPermission } from '../../model/rows.js'
import type { operations } from '../../v3/generated.js'
import type { SystemShares, TapisSystem } from '../../v3/wire.js'
import { checkedSegment } from '../names.js'
import type { CallOptions } from '../options.js'
import { hasText, isNothing, listOf } from '../shapes.js'
import { usersBody, type V3Transport } from './input.js'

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

const PERMS = '/v3/systems/perms/{systemId}/user/{username}'
const isSystem = hasText<TapisSystem>('id', 'owner')
const isShares = (value: unknown): value is SystemShares =>
  isRecord(value) && Array.isArray(value.users)
const isNames = (value: unknown): value is { names: SystemPermission[] } =>
  isRecord(value) && Array.isArray(value.names)

export function createV3SystemsClient(api: V3Transport): V3SystemsClient {
  const on = (system: string, options?: CallOptions, username?: string) => ({
    params: {
      systemId: checkedSegment(system),
      ...(username !== undefined && { username: checkedSegment(username) }),
    },
    signal: options?.signal,
  })
  async function update(
    route: 'share' | 'unshare' | 'share_public' | 'unshare_public',
    system: string,
    options?: CallOptions,
    json?: object,
  ): Promise<void> {
    await api.result(
      { method: 'POST', route: `/v3/systems/${route}/{systemId}`, ...on(system, options), json },
      isRecord,
    )
  }
  const changing =
    (route: typeof PERMS | `${typeof PERMS}/revoke`): V3SystemsClient['grant'] =>
    async (system, username, permissions, options) =>
      api.result(
        { method: 'POST', route, ...on(system, options, username), json: { permissions } },
        isNothing,
      )

  return {
    list: ({ signal, listType = 'ALL', search } = {}) =>
      api.result(
        {
          method: 'GET',
          route: '/v3/systems',
          query: { listType, search, limit: -1, select: 'allAttributes' },
          signal,
        },
        listOf(isSystem),
      ),
    get: async (system, options) =>
      api.result(
        { method: 'GET', route: '/v3/systems/{systemId}', ...on(system, options) },
        isSystem,
      ),
    shares: async (system, options) =>
      api.result(
        { method: 'GET', route: '/v3/systems/share/{systemId}', ...on(system, options) },
        isShares,
      ),
    share: async (system, users, options) => update('share', system, options, usersBody(users)),
    unshare: async (system, users, options) => update('unshare', system, options, usersBody(users)),
    sharePublicly: (system, options) => update('share_public', system, options),
    unsharePublicly: (system, options) => update('unshare_public', system, options),
    permissions: async (system, username, options) =>
      (await api.result({ method: 'GET', route: PERMS, ...on(system, options, username) }, isNames))
        .names,
    grant: changing(PERMS),
    revoke: changing(`${PERMS}/revoke`),
  }
}
