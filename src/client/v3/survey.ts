import { isOneSegment } from '../../base/url.js'
import { byCodePoint, mapInTurn, sortedBy } from '../../base/values.js'
import { type SystemPermission, V3_PUBLIC } from '../../model/rows.js'
import { cleanPath } from '../../v3/rules/paths.js'
import type { FilePermission, ShareInfo, TapisSystem } from '../../v3/wire.js'
import { orItemError, orRefusal, TapisError } from '../errors.js'
import { eachItem, type Watched } from '../progress.js'
import type { V3FilesClient } from './files.js'
import type { V3PermissionsClient } from './permissions.js'
import type { V3SystemsClient } from './systems.js'

// v3 cannot list who holds a grant, so a survey asks about each user in turn.

export interface BasicCalls extends V3PermissionsClient {
  files: V3FilesClient
  systems: V3SystemsClient
}

export type Calls = BasicCalls & Watched

export interface SurveyedPath {
  path: string
  /** Why some of what is in it was not found. */
  gap?: string
}

/** What the server says of one item. */
export interface GrantsAndShares {
  shares: ShareInfo | TapisError
  /** The answer for each user, unless the server refused to give them. */
  grants: FilePermission[] | TapisError
}

export interface Survey<Item extends SurveyedPath = SurveyedPath> {
  system: TapisSystem
  /** Each user who was asked about, with their permissions on the system if the caller may know them. */
  users: Map<string, SystemPermission[] | undefined>
  items: (Item & GrantsAndShares)[]
}

/**
 * Asks what some users have on some items. Every statement about access in v3 rests on this.
 * @param withNamed Also asks about the owner, and all whom a share names.
 */
export async function survey<Item extends SurveyedPath>(
  calls: Calls,
  systemId: string,
  places: readonly Item[],
  usernames: readonly string[],
  { withNamed = false } = {},
): Promise<Survey<Item>> {
  const at = ({ path }: SurveyedPath) => ({ system: systemId, path })
  const system = await calls.systems.get(systemId)
  const withShares = await eachItem(calls, 'Reading shares', places, async (place) => ({
    ...place,
    shares: await orItemError(calls.shares(at(place))),
  }))

  const named = withNamed ? namedBy(system, withShares) : []
  const users: Survey['users'] = new Map()
  for (const username of [...new Set([...usernames, ...named])].sort(byCodePoint)) {
    const held = isOneSegment(username)
      ? await orRefusal(calls.systems.permissions(systemId, username))
      : undefined
    users.set(username, held instanceof TapisError ? undefined : held)
  }

  const items = await eachItem(calls, 'Checking', withShares, async (item) => {
    const answers = mapInTurn([...users.keys()], async (username) => ({
      ...(await calls.show(at(item), username)),
      username,
    }))
    return { ...item, grants: await orItemError(answers) }
  })
  return { system, users, items }
}

/** The owner, and all whom a share names. */
function namedBy(system: TapisSystem, items: readonly Pick<GrantsAndShares, 'shares'>[]): string[] {
  const sharedWith = items.flatMap(({ shares }) => [...closestShares(system, shares).keys()])
  return [system.owner, ...sharedWith.filter((name) => name !== V3_PUBLIC)]
}

/** The closest shared path, by username. */
export function closestShares(
  system: TapisSystem,
  shares: GrantsAndShares['shares'],
): Map<string, string> {
  const sharedAt = new Map(system.sharedWithUsers.map((username) => [username, 'system']))
  if (system.isPublic) sharedAt.set(V3_PUBLIC, 'system')
  if (shares instanceof TapisError) return sharedAt
  for (const { username, path } of sortedBy(shares.userShareInfoSet, (each) => each.path)) {
    sharedAt.set(username, path)
  }
  if (shares.isPublic) sharedAt.set(V3_PUBLIC, cleanPath(shares.isPublicPath ?? ''))
  return sharedAt
}
