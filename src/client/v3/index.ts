import type { Target } from '../../model/address.js'
import type { PathPermission } from '../../model/rows.js'
import { tapisHeader, type V3Profile } from '../../v3/wire.js'
import { checkedSegment } from '../names.js'
import type { CallOptions, ClientOptions, Page } from '../options.js'
import { paged } from '../paging.js'
import { hasText, listOf } from '../shapes.js'
import { createTransport, withSignal } from '../transport.js'
import { createV3FilesClient } from './files.js'
import { type V3Transport, v3Address } from './input.js'
import { createV3PermissionsClient } from './permissions.js'
import { addMember, clearTree, type Leftovers, removeMember, setPermission } from './safe.js'
import {
  type BasicCalls,
  type Holding,
  listHoldings,
  surveyTree,
  type V3TreeItem,
} from './survey.js'
import { createV3SystemsClient } from './systems.js'

interface Users extends CallOptions {
  /** Whom to ask about, since v3 cannot list who holds a grant. */
  users?: readonly string[]
}

export interface V3Client extends BasicCalls {
  /** The grants and shares on a path, of the owner, of `users`, and of all whom a share names. */
  list(target: Target, options?: Users): Promise<Holding[]>
  /** The same for each item of a tree. */
  tree(target: Target, options?: Users): Promise<V3TreeItem[]>
  /** Makes this the user's one grant on the path. Gives what they then have, which one above may raise. */
  setPermission(
    target: Target,
    username: string,
    permission: PathPermission | null,
    options?: CallOptions,
  ): Promise<PathPermission | null>
  /** Revokes on a path and on each item below it. */
  revokeTree(target: Target, username: string, options?: CallOptions): Promise<Leftovers>
  /** Lets a user see a system and use all its files, as portals do for a project. Also changes their level. */
  addMember(
    system: string,
    username: string,
    permission: PathPermission,
    options?: CallOptions,
  ): Promise<void>
  /** Removes a user's share and permissions on a system, and their grants and shares on each of its items. */
  removeMember(system: string, username: string, options?: CallOptions): Promise<Leftovers>
  profiles: {
    me(options?: CallOptions): Promise<V3Profile>
    get(username: string, options?: CallOptions): Promise<V3Profile>
    list(page?: Page): Promise<V3Profile[]>
  }
}

const isV3Profile = hasText<V3Profile>('username')

/**
 * A typed client for Tapis v3. A refusal throws `TapisError`, and silence `ConnectionError`.
 * @example
 * const client = createV3Client({ baseUrl: 'http://127.0.0.1:4020', token: 'nryan-token' })
 * await client.addMember('portal.project.PRJ-1', 'asmith', 'READ')
 */
export function createV3Client(options: ClientOptions): V3Client {
  const api: V3Transport = createTransport(options, tapisHeader)
  const partsOver = (transport: V3Transport): BasicCalls => ({
    ...createV3PermissionsClient(transport),
    files: createV3FilesClient(transport),
    systems: createV3SystemsClient(transport),
  })
  const calls = (how?: CallOptions): BasicCalls => partsOver(withSignal(api, how))
  return {
    ...partsOver(api),
    list: async (target, how) => listHoldings(calls(how), v3Address(target), how?.users ?? []),
    tree: async (target, how) => surveyTree(calls(how), v3Address(target), how?.users ?? []),
    setPermission: async (target, username, permission, how) =>
      setPermission(calls(how), v3Address(target), username, permission),
    revokeTree: async (target, username, how) => clearTree(calls(how), v3Address(target), username),
    addMember: (system, username, permission, how) =>
      addMember(calls(how), system, username, permission),
    removeMember: (system, username, how) => removeMember(calls(how), system, username),
    profiles: {
      me: (how) =>
        api.result(
          { method: 'GET', route: '/v3/oauth2/userinfo', signal: how?.signal },
          isV3Profile,
        ),
      get: async (username, how) =>
        api.result(
          {
            method: 'GET',
            route: '/v3/oauth2/profiles/{username}',
            params: { username: checkedSegment(username) },
            signal: how?.signal,
          },
          isV3Profile,
        ),
      list: (page = {}) =>
        paged(page, (query) =>
          api.result(
            { method: 'GET', route: '/v3/oauth2/profiles', query, signal: page.signal },
            listOf(isV3Profile),
          ),
        ),
    },
  }
}
