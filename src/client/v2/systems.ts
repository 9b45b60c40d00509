import type {
  RoleEntry,
  RoleRequest,
  SystemDetails,
  SystemRole,
  SystemSummary,
} from '../../v2/wire.js'
import { TapisError } from '../errors.js'
import { checkedSegment } from '../names.js'
import type { CallOptions, Page } from '../options.js'
import { paged } from '../paging.js'
import { hasText, isNothing, listOf, oneOrMore } from '../shapes.js'
import type { V2Transport } from './input.js'

export interface SystemsClient {
  /** The systems on which the caller has a role. */
  list(page?: Page): Promise<SystemSummary[]>
  get(system: string, options?: CallOptions): Promise<SystemDetails>
  /** Everyone's roles for a manager, and for anyone else their own. */
  roles(system: string, page?: Page): Promise<RoleEntry[]>
  role(system: string, username: string, options?: CallOptions): Promise<RoleEntry>
  /** Gives the role that the user has afterwards. NONE removes one, on a public system too. */
  setRole(
    system: string,
    username: string,
    role: SystemRole,
    options?: CallOptions,
  ): Promise<RoleEntry>
  removeRole(system: string, username: string, options?: CallOptions): Promise<void>
  removeAllRoles(system: string, options?: CallOptions): Promise<void>
}

const isRole = hasText<RoleEntry>('username', 'role')

export function createSystemsClient(api: V2Transport): SystemsClient {
  const all = (system: string, options?: CallOptions) =>
    ({
      method: 'GET',
      route: '/systems/v2/{systemId}/roles',
      params: { systemId: checkedSegment(system) },
      signal: options?.signal,
    }) as const
  const one = (system: string, username: string, options?: CallOptions) =>
    ({
      method: 'GET',
      route: '/systems/v2/{systemId}/roles/{username}',
      params: { systemId: checkedSegment(system), username: checkedSegment(username) },
      signal: options?.signal,
    }) as const

  async function rolePage(
    system: string,
    query: Record<string, number | undefined>,
    page: Page,
  ): Promise<RoleEntry[]> {
    try {
      return await api.result({ ...all(system, page), query }, listOf(isRole))
    } catch (error) {
      // This is how the service says that the last page was full.
      const isPastTheEnd =
        error instanceof TapisError && error.message.startsWith('Failed to retrieve system roles')
      if (isPastTheEnd && query.offset) return []
      throw error
    }
  }

  return {
    list: (page = {}) =>
      paged(page, (query) =>
        api.result(
          { method: 'GET', route: '/systems/v2', query, signal: page.signal },
          listOf(hasText<SystemSummary>('id')),
        ),
      ),
    get: async (system, options) =>
      api.result(
        { ...all(system, options), route: '/systems/v2/{systemId}' },
        hasText<SystemDetails>('id', 'owner'),
      ),
    roles: (system, page = {}) => paged(page, (query) => rolePage(system, query, page)),
    async role(system, username, options) {
      const result = await api.result(
        one(system, username, options),
        (value) => isRole(value) || oneOrMore(isRole)(value),
      )
      return Array.isArray(result) ? result[0] : result
    },
    async setRole(system, username, role, options) {
      const json: RoleRequest = { username, role }
      return (
        await api.result({ ...all(system, options), method: 'POST', json }, oneOrMore(isRole))
      )[0]
    },
    removeRole: async (system, username, options) =>
      api.result({ ...one(system, username, options), method: 'DELETE' }, isNothing),
    removeAllRoles: async (system, options) =>
      api.result({ ...all(system, options), method: 'DELETE' }, isNothing),
  }
}
