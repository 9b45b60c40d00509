import type { Target } from '../../model/address.js'
import type { PathPermission } from '../../model/rows.js'
import { tapisHeader } from '../../v3/wire.js'
import type { CallOptions, ClientOptions } from '../options.js'
import { createTransport, withSignal } from '../transport.js'
import type { V3Api } from './api.js'
import { bindV3 } from './api.js'
import {
  addMember,
  type ChangeReport,
  check,
  placesIn,
  removeMember,
  replaceGrant,
  replaceInTree,
} from './changes.js'
import type { V3CredentialsClient } from './credentials.js'
import { createV3CredentialsClient } from './credentials.js'
import { createV3FilesClient } from './files.js'
import { type Holding, topHoldings, toTree, type V3TreeItem } from './holdings.js'
import type { V3HostClient } from './host.js'
import { createV3HostClient } from './host.js'
import { v3Address } from './input.js'
import { findLeftovers, type Leftovers } from './leftovers.js'
import type { V3LinksClient } from './links.js'
import { createV3LinksClient } from './links.js'
import { createV3PermissionsClient } from './permissions.js'
import type { V3ProfilesClient } from './profiles.js'
import { createV3ProfilesClient } from './profiles.js'
import { type BasicCalls, survey } from './survey.js'
import { createV3SystemsClient } from './systems.js'
import type { V3TransfersClient } from './transfers.js'
import { createV3TransfersClient } from './transfers.js'
import { listTree } from './tree.js'

interface UsersOptions extends CallOptions {
  /** Whom to ask about, since v3 cannot list who holds a grant. */
  users?: readonly string[]
}

/** The calls of Tapis v3. Those for a path's grants and shares are at the top level. */
export interface V3Client extends BasicCalls {
  /** The access to a path of the owner, of `users`, and of all whom a share names. */
  list(target: Target, options?: UsersOptions): Promise<Holding[]>
  /** The same for each item of a tree. */
  tree(target: Target, options?: UsersOptions): Promise<V3TreeItem[]>
  /** Makes this the user's one grant on the path. Gives what they then have, which one above may raise. */
  setPermission(
    target: Target,
    username: string,
    permission: PathPermission | null,
    options?: CallOptions,
  ): Promise<PathPermission | null>
  /** Asks what still gives a user access to a path or anything below it, or with `beyond: 'READ'` what lets them write. */
  leftovers(
    target: Target,
    username: string,
    options?: CallOptions & { beyond?: 'READ' },
  ): Promise<Leftovers>
  /** Revokes on a path and on each item below it. Gives what access is left, shares included. */
  revokeTree(target: Target, username: string, options?: CallOptions): Promise<Leftovers>
  /** Lets a user see a system and use all its files, as portals do for a project. Also changes their level, and gives what still lets a reader write. */
  addMember(
    system: string,
    username: string,
    permission: PathPermission,
    options?: CallOptions,
  ): Promise<Leftovers>
  /**
   * Removes a user's share and permissions on a system, and their grants and shares on each of its
   * items. Gives what is left. A real server may let them in from its cache for another minute.
   */
  removeMember(system: string, username: string, options?: CallOptions): Promise<Leftovers>
  links: V3LinksClient
  transfers: V3TransfersClient
  host: V3HostClient
  credentials: V3CredentialsClient
  profiles: V3ProfilesClient
}

/**
 * A typed client for Tapis v3. A refusal throws `TapisError`, and silence `ConnectionError`.
 * @example
 * const client = createV3Client({ baseUrl: 'http://127.0.0.1:4020', token: 'nryan-token' })
 * await client.addMember('portal.project.PRJ-1', 'asmith', 'READ')
 */
export function createV3Client(options: ClientOptions): V3Client {
  const transport = createTransport(options, tapisHeader)
  const api = bindV3(transport)
  const callsFor = (how?: CallOptions): BasicCalls => basicCalls(bindV3(withSignal(transport, how)))
  return {
    ...basicCalls(api),
    links: createV3LinksClient(api),
    transfers: createV3TransfersClient(api),
    host: createV3HostClient(api),
    credentials: createV3CredentialsClient(api),
    profiles: createV3ProfilesClient(api),
    async list(target, how) {
      const address = v3Address(target)
      const users = how?.users ?? []
      return topHoldings(
        await survey(callsFor(how), address.system, [address], users, { withNamed: true }),
      )
    },
    async tree(target, how) {
      const [calls, top] = [callsFor(how), v3Address(target)]
      const items = await listTree(calls, top)
      return toTree(await survey(calls, top.system, items, how?.users ?? [], { withNamed: true }))
    },
    async setPermission(target, username, permission, how) {
      const calls = callsFor(how)
      await replaceGrant(calls, v3Address(target), username, permission)
      return (await calls.show(target, username)).permission
    },
    async leftovers(target, username, how) {
      const [calls, top, level] = [callsFor(how), v3Address(target), how?.beyond ?? null]
      const verdict = await check(calls, top.system, await placesIn(calls, top), username, level)
      const { found, leftovers } = verdict
      const onTop = findLeftovers({ ...found, items: found.items.slice(0, 1) }, username, level)
      const advice = `Some of this is below ${top.path}, which only revokeTree or --recursive reaches.`
      return leftovers.length > onTop.length ? [...allOf(verdict), advice] : allOf(verdict)
    },
    revokeTree: async (target, username, how) =>
      allOf(await replaceInTree(callsFor(how), v3Address(target), username, null)),
    addMember: async (system, username, permission, how) =>
      allOf(await addMember(callsFor(how), system, username, permission)),
    async removeMember(system, username, how) {
      const leftovers = allOf(await removeMember(callsFor(how), system, username))
      // No owner can see whether there are links, so this holds on any server.
      options.onWarning?.('V29')
      if (leftovers.length === 0) return []
      return [
        ...leftovers,
        `Any links that ${username} has made work for as long as they can read. Only they and tenant admins can see those (V29).`,
      ]
    },
  }
}

/** A call has no other way to say that it could not tell whether the user is a tenant admin. */
function allOf({ leftovers, dormant }: ChangeReport): Leftovers {
  return [...leftovers, ...dormant]
}

function basicCalls(api: V3Api): BasicCalls {
  return {
    ...createV3PermissionsClient(api),
    files: createV3FilesClient(api),
    systems: createV3SystemsClient(api),
  }
}
