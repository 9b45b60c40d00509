import { describeV3 } from '../../fixtures/v3-block.js'
import { EVERYONE, type Rows } from '../../model/rows.js'
import type { System } from '../../model/world.js'
import type { Db } from './db.js'

/** Replaces all that the tables hold of a system's v3 block. */
export function writeV3(db: Db, { id: system, v3 }: System, rows: Rows): void {
  if (!v3) return
  const block = describeV3(v3, rows)
  const { effectiveUserId, enabled } = v3
  db.system.update({ where: { id: { equals: system } }, data: { effectiveUserId, enabled } })
  const where = { system: { equals: system } }
  for (const table of [db.systemPermission, db.systemShare, db.permission, db.share]) {
    table.deleteMany({ where })
  }

  const placed = <T extends object>(row: T) => ({
    id: JSON.stringify([system, ...Object.values(row)]),
    system,
    ...row,
  })
  for (const [username, names] of Object.entries(block.systemPermissions ?? {})) {
    for (const permission of names) db.systemPermission.create(placed({ username, permission }))
  }
  for (const row of block.systemShares ?? []) db.systemShare.create(placed(row))
  for (const row of block.permissions ?? []) db.permission.create(placed(row))
  for (const row of block.shares ?? []) db.share.create(placed(row))
}

/** A first row that is made by hand adds to what `public` and the roles imply, as a first change does. */
export function readV3(
  db: Db,
  system: ReturnType<Db['system']['getAll']>[number],
  roleHolders: string[],
): object | undefined {
  const own = <T extends { system: string }>(rows: T[]): T[] =>
    rows.filter((row) => row.system === system.id)
  const held = own(db.systemPermission.getAll()).map(({ username, permission }) => ({
    username,
    permission,
  }))
  const systemShares = own(db.systemShare.getAll()).map(({ username, grantor }) => ({
    username,
    grantor,
  }))
  const permissions = own(db.permission.getAll()).map(({ path, username, permission }) => ({
    path,
    username,
    permission,
  }))
  const shares = own(db.share.getAll()).map(({ path, username }) => ({ path, username }))

  const { effectiveUserId, enabled } = system
  if (effectiveUserId === null) {
    const hasRows = [held, systemShares, permissions, shares].some((rows) => rows.length > 0)
    if (enabled && !hasRows) return undefined
    for (const username of roleHolders) held.push({ username, permission: 'READ' })
    if (system.public) systemShares.push({ username: EVERYONE, grantor: null })
  }
  const byUser = new Map<string, string[]>()
  for (const { username, permission } of held) {
    byUser.set(username, [...(byUser.get(username) ?? []), permission])
  }
  return {
    effectiveUserId,
    enabled,
    systemPermissions: Object.fromEntries(byUser),
    systemShares,
    permissions,
    shares,
  }
}
