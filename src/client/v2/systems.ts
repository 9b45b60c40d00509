import type { RoleEntry, SystemDetails, SystemRole, SystemSummary } from '../../v2/wire.js'
import { TapisError } from '../errors.js'
import { onSystem, onUser } from '../input.js'
import type { CallOptions, Page } from '../options.js'
import { paged } from '../paging.js'
import { either, hasText, isNothing, listOf, oneOrMore } from '../shapes.js'
import type { V2Api } from './api.js'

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

const isSystem = hasText<SystemSummary>('id')
const isSystemDetails = hasText<SystemDetails>('id', 'owner')

export function createSystemsClient(api: V2Api): SystemsClient {
  async function pageOfRoles(system: string, query: Omit<Page, 'signal'>, options: CallOptions) {
    try {
      return await api.call('listRoles', { ...onSystem(system, options), query }, listOf(isRole))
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
        api.call('listSystems', { query, signal: page.signal }, listOf(isSystem)),
      ),
    get: async (system, options) =>
      api.call('getSystem', onSystem(system, options), isSystemDetails),
    roles: (system, page = {}) => paged(page, (query) => pageOfRoles(system, query, page)),
    async role(system, username, options) {
      const input = onUser(system, username, options)
      const result = await api.call('getRole', input, either(isRole, oneOrMore(isRole)))
      return Array.isArray(result) ? result[0] : result
    },
    async setRole(system, username, role, options) {
      const input = { ...onSystem(system, options), json: { username, role } }
      const [entry] = await api.call('setRole', input, oneOrMore(isRole))
      return entry
    },
    removeRole: async (system, username, options) =>
      api.call('removeRole', onUser(system, username, options), isNothing),
    removeAllRoles: async (system, options) =>
      api.call('removeRoles', onSystem(system, options), isNothing),
  }
}
