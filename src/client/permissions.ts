import type { Entry, Permission, UserSummary } from '../v2/wire.js'
import type { Target } from './address.js'
import { isEntry, isNothing, isSummary, listOf, oneOrMore } from './shapes.js'
import { type Api, type Page, paged, pathOf, resultOf } from './transport.js'

const PEMS = '/files/v2/pems/system/{systemId}/{path}'

export interface Recursion {
  recursive?: boolean
}

export interface PermissionsClient {
  /** Every entry, over as many pages as it takes, unless a `limit` is given. */
  list(target: Target, options?: Page & { permission?: Permission }): Promise<Entry[]>
  /** One user's effective entry. */
  show(target: Target, username: string): Promise<Entry>
  /** The answer to `?username=`: the guide's short form, or the service's whole entry. */
  summary(target: Target, username: string): Promise<UserSummary | Entry>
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

export function createPermissionsClient(api: Api): PermissionsClient {
  const get = (target: Target, query: Record<string, string | number | undefined>) =>
    api.GET(PEMS, { params: { path: pathOf(target), query }, parseAs: 'text' })

  const grant: PermissionsClient['grant'] = async (target, username, permission, options = {}) => {
    const body = { username, permission, ...(options.recursive && { recursive: true }) }
    const call = api.POST(PEMS, { params: { path: pathOf(target) }, body, parseAs: 'text' })
    return (await resultOf(call, (result) => isNothing(result) || listOf(isEntry)(result))) ?? []
  }

  return {
    list: (target, { permission, ...range } = {}) =>
      paged(range, (page) =>
        resultOf(get(target, { ...page, 'permission.eq': permission }), listOf(isEntry)),
      ),
    async show(target, username) {
      const [entry] = await resultOf(
        get(target, { 'username.eq': named(username) }),
        oneOrMore(isEntry),
      )
      return entry
    },
    async summary(target, username) {
      const call = get(target, { username: named(username) })
      const result = await resultOf(call, (value) => isSummary(value) || oneOrMore(isEntry)(value))
      return Array.isArray(result) ? result[0] : result
    },
    grant,
    revoke: (target, username, options) => grant(target, username, 'NONE', options),
    async drop(target, { recursive } = {}) {
      const params = { path: pathOf(target), query: { recursive: recursive || undefined } }
      await resultOf(api.DELETE(PEMS, { params, parseAs: 'text' }), isNothing)
    },
  }
}

/** With an empty name the server would list everyone, and the first entry would be a stranger's. */
function named(username: string): string {
  if (!username) throw new TypeError('The username is empty.')
  return username
}
