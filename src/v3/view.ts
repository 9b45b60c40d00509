import { byCodePoint } from '../base/values.js'
import type { Backend } from '../http/api.js'
import { isDynamic } from '../model/credentials.js'
import { type Link, pathOfLink } from '../model/link.js'
import { chainOf } from '../model/path.js'
import {
  PATH_PERMISSIONS,
  PATH_ROW_KINDS,
  type PathPermission,
  type Row,
  type SystemPermission,
  systemPermissionsOf,
  V3_PUBLIC,
} from '../model/rows.js'
import { v3Of } from '../model/v3-block.js'
import type { Item, System } from '../model/world.js'
import { manages, scopeOf, sees } from './rules/access.js'
import type { Login } from './rules/host.js'
import { loginOf } from './rules/host.js'
import { isAwake, linksOpening } from './rules/links.js'
import { getsThrough } from './rules/outcome.js'

/** A path's access as the console shows it. */
export interface Sharing {
  owner: string
  isDynamic: boolean
  isEnabled: boolean
  isDeleted: boolean
  members: Member[]
  /** The links that open this path, unless they are spent or expired. */
  links: LinkView[]
}

export interface LinkView
  extends Pick<Link, 'id' | 'path' | 'owner' | 'allowedUses' | 'timesUsed' | 'expiresAt'> {
  isAwake: boolean
}

export interface Member {
  /** `~public` is everyone. */
  username: string
  sees: boolean
  isAdmin: boolean
  login: Login
  /** Each share can be undone only by its grantor. */
  onSystem: { permissions: SystemPermission[]; grantors: string[] }
  /** What is stored at exactly this path. */
  here: { permission: PathPermission | null; grantors: string[] }
  /** What is stored above it. */
  above: Pick<Row, 'kind' | 'subject'>[]
  effective: PathPermission | null
}

export function viewSharing(backend: Backend, system: System, { path }: Item): Sharing {
  const { store } = backend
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

  const usernames = new Set([...named.map(({ username }) => username), V3_PUBLIC])
  const members = [...usernames].sort(byCodePoint).map(
    (username): Member => ({
      username,
      sees: !!sees(scope, username),
      isAdmin: manages(scope, username) === 'admin',
      login: loginOf(scope, username),
      onSystem: {
        permissions: systemPermissionsOf(rows, username),
        grantors: Array.from(rows.ofUser('SYSTEM_SHARE', username), ({ subject }) => subject),
      },
      here: {
        permission: highest((kind) => rows.has({ kind, username, subject: path })),
        grantors: rows.sharesWith(username, path).flatMap(({ grantor }) => grantor ?? []),
      },
      above: onChain.filter((row) => row.username === username && row.subject !== path),
      effective: highest((needed) => getsThrough(scope, username, path, needed)),
    }),
  )
  return {
    owner: system.owner,
    isDynamic: isDynamic(system),
    isEnabled: v3Of(system).enabled,
    isDeleted: v3Of(system).deleted,
    members,
    links: linksOpening(backend, system.id, path).map((link) => ({
      ...link,
      path: pathOfLink(link),
      isAwake: isAwake(scope, link, path),
    })),
  }
}
