import { isRecord } from '../../base/values.js'
import type { SystemPermission } from '../../model/rows.js'
import type { operations } from '../../v3/generated.js'
import type {
  NewSystem,
  SystemPatch,
  SystemReplacement,
  SystemShares,
  TapisSystem,
} from '../../v3/wire.js'
import { checkedSegment, onSystem, onUser } from '../input.js'
import type { CallOptions } from '../options.js'
import { hasList, hasText, isChangeCount, isNothing, listOf } from '../shapes.js'
import type { V3Api } from './api.js'
import { usersBody } from './input.js'

type SystemQuery = Pick<
  NonNullable<operations['listSystems']['parameters']['query']>,
  'listType' | 'search' | 'showDeleted' | 'hasCredentials'
>

export interface V3SystemsClient {
  /** Whole systems; by default all that the caller can see, not just their own. */
  list(query?: SystemQuery & CallOptions): Promise<TapisSystem[]>
  get(system: string, options?: CallOptions): Promise<TapisSystem>
  create(
    settings: NewSystem,
    options?: CallOptions & { skipCredentialCheck?: boolean },
  ): Promise<void>
  /** Replaces each setting that is named, `notes` and `tags` as a whole. */
  update(system: string, settings: SystemPatch, options?: CallOptions): Promise<void>
  /** Replaces all settings: those left out return to their defaults. It takes what `get` gave. */
  replace(system: string, settings: SystemReplacement, options?: CallOptions): Promise<void>
  isEnabled(system: string, options?: CallOptions): Promise<boolean>
  enable(system: string, options?: CallOptions): Promise<void>
  disable(system: string, options?: CallOptions): Promise<void>
  /** Removes the system permissions and a static credential. Shares and file grants stay. */
  delete(system: string, options?: CallOptions): Promise<void>
  undelete(system: string, options?: CallOptions): Promise<void>
  /** Tapis does not check the name, and the new owner cannot undo the old one's shares. */
  changeOwner(system: string, username: string, options?: CallOptions): Promise<void>
  /** An environment variable on the host, such as `HOME`. Tapis 1.7.0 lacks the route. */
  hostVariable(system: string, name: string, options?: CallOptions): Promise<string>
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
const isVariable = hasText<{ name: string }>('name')
const isFlag = (value: unknown): value is { aBool: boolean } =>
  isRecord(value) && typeof value.aBool === 'boolean'
const isUrl = hasText<{ url: string }>()

export function createV3SystemsClient(api: V3Api): V3SystemsClient {
  const changeState =
    (id: `${'enable' | 'disable' | 'delete' | 'undelete'}System`) =>
    async (system: string, options?: CallOptions): Promise<void> => {
      await api.call(id, onSystem(system, options), isChangeCount)
    }
  return {
    async list({ signal, listType = 'ALL', ...filters } = {}) {
      const query = { listType, ...filters, limit: -1, select: 'allAttributes' }
      return api.call('listSystems', { query, signal }, listOf(isSystem))
    },
    get: async (system, options) => api.call('getSystem', onSystem(system, options), isSystem),
    async create(json, { signal, skipCredentialCheck } = {}) {
      await api.call('createSystem', { json, query: { skipCredentialCheck }, signal }, isUrl)
    },
    async update(system, json, options) {
      await api.call('patchSystem', { ...onSystem(system, options), json }, isUrl)
    },
    async replace(system, json, options) {
      await api.call('replaceSystem', { ...onSystem(system, options), json }, isUrl)
    },
    async isEnabled(system, options) {
      const { aBool } = await api.call('isSystemEnabled', onSystem(system, options), isFlag)
      return aBool
    },
    enable: changeState('enableSystem'),
    disable: changeState('disableSystem'),
    delete: changeState('deleteSystem'),
    undelete: changeState('undeleteSystem'),
    async changeOwner(system, username, options) {
      await api.call('changeOwner', onUser(system, username, options), isChangeCount)
    },
    async hostVariable(system, name, options) {
      const params = { systemId: checkedSegment(system), name: checkedSegment(name) }
      const answer = await api.call(
        'getHostVariable',
        { params, signal: options?.signal },
        isVariable,
      )
      return answer.name
    },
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
