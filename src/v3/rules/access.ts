import { like, literalStart } from '../../base/like.js'
import { isDynamic } from '../../model/credentials.js'
import { chainOf, ROOT } from '../../model/path.js'
import {
  type PathPermission,
  type Row,
  type Rows,
  type SystemPermission,
  V3_PUBLIC,
} from '../../model/rows.js'
import type { Store } from '../../model/store.js'
import { v3Of } from '../../model/v3-block.js'
import type { System } from '../../model/world.js'
import { withoutTrailingSpaces } from './paths.js'

// Each rule gives its ground: the fact that decided, or nothing for a refusal.

export interface Scope {
  readonly store: Store
  readonly system: System
  readonly rows: Rows
}

export type Ground = 'owner' | 'admin' | Row

export const V3_PUBLIC_WITHOUT_TOKEN = '~public_no_authn'
export const PUBLIC_NAMES = [V3_PUBLIC, V3_PUBLIC_WITHOUT_TOKEN]

export function isPublicName(username: string): boolean {
  return PUBLIC_NAMES.includes(username)
}

export function manages({ store, system }: Scope, username: string): Ground | undefined {
  if (system.owner === username) return 'owner'
  return store.user(username)?.admin ? 'admin' : undefined
}

export function systemPermission(
  { rows }: Pick<Scope, 'rows'>,
  username: string,
  ...names: SystemPermission[]
): Row | undefined {
  return names
    .map((subject): Row => ({ kind: 'SYSTEM_PERMISSION', username, subject }))
    .find((row) => rows.has(row))
}

export function mayShareSystem(scope: Scope, username: string): Ground | undefined {
  return manages(scope, username) ?? systemPermission(scope, username, 'MODIFY')
}

/** A share of the whole system with one of these names. */
export function systemShare(
  { rows }: Pick<Scope, 'rows'>,
  usernames: readonly string[],
): Row | undefined {
  for (const username of usernames) {
    const [share] = rows.ofUser('SYSTEM_SHARE', username)
    if (share) return share
  }
  return undefined
}

export function seesByRow(scope: Pick<Scope, 'rows'>, username: string): Row | undefined {
  return (
    systemPermission(scope, username, 'READ', 'MODIFY') ??
    systemShare(scope, [username, ...PUBLIC_NAMES])
  )
}

export function sees(scope: Scope, username: string): Ground | undefined {
  return manages(scope, username) ?? seesByRow(scope, username)
}

/** A grant of one of these kinds on the path or above it. */
export function coveringGrant(
  { rows }: Pick<Scope, 'rows'>,
  username: string,
  path: string,
  ...kinds: PathPermission[]
): Row | undefined {
  const chain = chainOf(path)
  for (const kind of kinds) {
    for (const subject of chain) {
      if (rows.has({ kind, username, subject })) return { kind, username, subject }
      // A move can leave a grant's path ending in a slash, and then it covers only what is below.
      const below = { kind, username, subject: `${subject}/` }
      if (subject !== path && subject !== ROOT && rows.has(below)) return below
    }
  }
  return undefined
}

/** A share with the user or everyone, that a look-up of the path or of a parent finds. */
export function pathShare(
  { rows }: Scope,
  username: string,
  path: string,
  find = findShares,
): Row | undefined {
  for (const subject of chainOf(path)) {
    for (const name of [username, ...PUBLIC_NAMES]) {
      const [share] = find(rows, subject, name)
      if (share) return share
    }
  }
  return undefined
}

/**
 * The shares that the service finds for a path: everyone's, or one user's. It ignores trailing
 * spaces, and takes a path that ends in "%" for a pattern.
 */
export function* findShares(rows: Rows, path: string, username?: string): Generator<Row> {
  const text = withoutTrailingSpaces(path)
  if (!text.endsWith('%')) {
    yield* findSharesExactly(rows, text, username)
    return
  }
  const start = literalStart(text)
  const candidates =
    username === undefined
      ? rows.startingWith('SHARE', start)
      : rows.ofUser('SHARE', username, start)
  let matches: ReturnType<typeof like> | undefined
  for (const row of candidates) {
    matches ??= like(text)
    if (matches(row.subject)) yield row
  }
}

export function* findSharesExactly(rows: Rows, subject: string, username?: string): Generator<Row> {
  if (username === undefined) yield* rows.at('SHARE', subject)
  else yield* rows.sharesWith(username, subject)
}

/** What a share of the system gives on every path. */
export function openedBySystemShare(
  scope: Scope,
  username: string,
  needed: PathPermission,
): Row | undefined {
  const applies = needed === 'READ' || isDynamic(scope.system)
  return applies ? systemShare(scope, [username, ...PUBLIC_NAMES]) : undefined
}

/** Access to a path. The user must also see the system. */
export function access(
  scope: Scope,
  username: string,
  path: string,
  needed: PathPermission,
  find = findShares,
): Ground | undefined {
  if (scope.system.owner === username) return 'owner'
  const bySystem = openedBySystemShare(scope, username, needed)
  if (needed === 'MODIFY') return bySystem ?? coveringGrant(scope, username, path, 'MODIFY')
  return (
    bySystem ??
    pathShare(scope, username, path, find) ??
    coveringGrant(scope, username, path, 'READ', 'MODIFY')
  )
}

/** What GET permissions answers, which counts grants alone. */
export function statedPermission(
  scope: Scope,
  username: string,
  path: string,
): PathPermission | null {
  if (scope.system.owner === username || coveringGrant(scope, username, path, 'MODIFY')) {
    return 'MODIFY'
  }
  return coveringGrant(scope, username, path, 'READ') ? 'READ' : null
}

/** Whether a request that needs this would get as far as the storage. */
export function mayUse(
  scope: Scope,
  username: string,
  path: string,
  needed: PathPermission,
): boolean {
  const { enabled, deleted } = v3Of(scope.system)
  if (!enabled || deleted) return false
  return Boolean(access(scope, username, path, needed) && sees(scope, username))
}

export function scopeOf(store: Store, system: System): Scope {
  return { store, system, rows: store.rows(system) }
}
