import { byCodePoint } from '../base/values.js'
import { chainOf } from '../model/path.js'
import {
  EVERYONE,
  PATH_PERMISSIONS,
  PATH_ROW_KINDS,
  type PathPermission,
  type Row,
  type SystemPermission,
  systemPermissionsOf,
} from '../model/rows.js'
import type { Store } from '../model/store.js'
import { v3Of } from '../model/v3-block.js'
import type { Item, System } from '../model/world.js'
import { isDynamic, manages, mayUse, scopeOf, sees, systemShare } from './rules/access.js'

/** A path's access as the console shows it. */
export interface Sharing {
  owner: string
  isDynamic: boolean
  isEnabled: boolean
  members: Member[]
}

export interface Member {
  /** `~public` is everyone. */
  username: string
  sees: boolean
  isAdmin: boolean
  onSystem: { permissions: SystemPermission[]; isShared: boolean }
  /** What is stored at exactly this path. */
  here: { permission: PathPermission | null; isShared: boolean }
  /** What is stored above it. */
  above: Pick<Row, 'kind' | 'subject'>[]
  effective: PathPermission | null
}

export function viewSharing(store: Store, system: System, { path }: Item): Sharing {
  const scope = scopeOf(store, system)
  const { rows } = scope
  const onChain = chainOf(path).flatMap((each) =>
    PATH_ROW_KINDS.flatMap((kind) => rows.at(kind, each)),
  )
  const named = [
    ...store.users(),
    ...onChain,
    ...rows.startingWith('SYSTEM_PERMISSION'),
    ...rows.startingWith('SYSTEM_SHARE'),
  ]
  const highest = (test: (permission: PathPermission) => boolean): PathPermission | null =>
    PATH_PERMISSIONS.findLast(test) ?? null

  const usernames = new Set([...named.map(({ username }) => username), EVERYONE])
  const members = [...usernames].sort(byCodePoint).map(
    (username): Member => ({
      username,
      sees: !!sees(scope, username),
      isAdmin: manages(scope, username) === 'admin',
      onSystem: {
        permissions: systemPermissionsOf(rows, username),
        isShared: !!systemShare(scope, [username]),
      },
      here: {
        permission: highest((kind) => rows.has({ kind, username, subject: path })),
        isShared: rows.has({ kind: 'SHARE', username, subject: path }),
      },
      above: onChain.filter((row) => row.username === username && row.subject !== path),
      effective: highest((needed) => mayUse(scope, username, path, needed)),
    }),
  )
  return {
    owner: system.owner,
    isDynamic: isDynamic(system),
    isEnabled: v3Of(system).enabled,
    members,
  }
}
