import type { Target } from '../../model/address.js'
import type { Entry, GrantRequest, Permission, UserSummary } from '../../v2/wire.js'
import { checkedUsername } from '../names.js'
import type { CallOptions, Page } from '../options.js'
import { paged } from '../paging.js'
import { isNothing, listOf, oneOrMore } from '../shapes.js'
import { paramsOf, type V2Transport } from './input.js'
import { isEntry, isSummary } from './shapes.js'

const PEMS = '/files/v2/pems/system/{systemId}/{path}'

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

export function createPermissionsClient(api: V2Transport): PermissionsClient {
  const pems = (target: Target, options?: CallOptions) =>
    ({ method: 'GET', route: PEMS, params: paramsOf(target), signal: options?.signal }) as const

  const grant: PermissionsClient['grant'] = async (target, username, permission, options = {}) => {
    const json: GrantRequest = {
      username,
      permission,
      ...(options.recursive && { recursive: true }),
    }
    const call = { ...pems(target, options), method: 'POST', json } as const
    return (await api.result(call, (result) => isNothing(result) || listOf(isEntry)(result))) ?? []
  }

  return {
    list: (target, options = {}) =>
      paged(options, (page) => {
        const query = { ...page, 'permission.eq': options.permission }
        return api.result({ ...pems(target, options), query }, listOf(isEntry))
      }),
    async show(target, username, options) {
      const query = { 'username.eq': checkedUsername(username) }
      const [entry] = await api.result({ ...pems(target, options), query }, oneOrMore(isEntry))
      return entry
    },
    async summary(target, username, options) {
      const call = { ...pems(target, options), query: { username: checkedUsername(username) } }
      const result = await api.result(
        call,
        (value) => isSummary(value) || oneOrMore(isEntry)(value),
      )
      return Array.isArray(result) ? result[0] : result
    },
    grant,
    revoke: (target, username, options) => grant(target, username, 'NONE', options),
    async drop(target, options = {}) {
      const query = { recursive: options.recursive || undefined }
      await api.result({ ...pems(target, options), method: 'DELETE', query }, isNothing)
    },
  }
}
