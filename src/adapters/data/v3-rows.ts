import { parseOrKeep } from '../../base/json.js'
import { getOrAdd, isRecord, quote } from '../../base/values.js'
import {
  describeLink,
  describePathRows,
  describeSettings,
  describeSystemRows,
} from '../../fixtures/describe-v3.js'
import { FixtureError } from '../../fixtures/error.js'
import type { Link } from '../../model/link.js'
import { type Rows, V3_PUBLIC } from '../../model/rows.js'
import type { System } from '../../model/world.js'
import type { Db } from './db.js'

const SAVED = { withTimes: true }

/** What the table `system` holds of a v3 block. */
export function v3Columns(system: System, isOwnerKnown: boolean) {
  if (!system.v3) return {}
  const { effectiveUserId, enabled = true, ...rest } = describeSettings(system, SAVED)
  const settings = isOwnerKnown ? rest : { ...rest, unknownOwner: true }
  const hasSettings = Object.keys(settings).length > 0
  return { effectiveUserId, enabled, settings: hasSettings ? JSON.stringify(settings) : null }
}

/** Replaces a system's v3 grants and shares. */
export function writeV3Rows(db: Db, { id: system, owner }: System, rows: Rows): void {
  const block = { ...describeSystemRows(rows), ...describePathRows(rows, owner) }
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

/** A changed link keeps its row, since the order of the rows is that of the links. */
export function writeLink(db: Db, link: Link): void {
  const { id, ...data } = { system: link.system, ...describeLink(link, SAVED) }
  const where = { id: { equals: id } }
  if (db.link.findFirst({ where })) db.link.update({ where, data })
  else db.link.create({ id, ...data })
}

export function readLinks(db: Db, systemId: string): object[] {
  return db.link
    .getAll()
    .flatMap(({ system, ...link }, position) => (system === systemId ? { ...link, position } : []))
}

export function deleteLink(db: Db, { id }: Link): void {
  db.link.delete({ where: { id: { equals: id } } })
}

/** A first row that is made by hand adds to what `public` and the roles imply, as a first change does. */
export function readV3(
  db: Db,
  system: ReturnType<Db['system']['getAll']>[number],
  roleHolders: string[],
): object | undefined {
  const own = <T extends { id: string; system: string }>(rows: T[]) =>
    rows.filter((row) => row.system === system.id).map(({ system: _, ...row }) => row)
  const withoutIds = <T extends { id: string }>(rows: T[]) => rows.map(({ id: _, ...row }) => row)
  const held: { username: string; permission: string }[] = withoutIds(
    own(db.systemPermission.getAll()),
  )
  const systemShares: object[] = withoutIds(own(db.systemShare.getAll()))
  const permissions = withoutIds(own(db.permission.getAll()))
  const shares = withoutIds(own(db.share.getAll()))

  const { effectiveUserId, enabled, settings } = system
  if (effectiveUserId === null) {
    const hasRows = [held, systemShares, permissions, shares].some((rows) => rows.length > 0)
    if (enabled && !hasRows && settings === null) return undefined
    for (const username of roleHolders) held.push({ username, permission: 'READ' })
    if (system.public) systemShares.push({ username: V3_PUBLIC })
  }
  const byUser = new Map<string, string[]>()
  for (const { username, permission } of held) getOrAdd(byUser, username, () => []).push(permission)
  return {
    ...parseSettings(system.id, settings),
    effectiveUserId,
    enabled,
    systemPermissions: Object.fromEntries(byUser),
    systemShares,
    permissions,
    shares,
  }
}

function parseSettings(id: string, text: string | null): object {
  const settings = parseOrKeep(text ?? '{}')
  if (isRecord(settings)) return settings
  const problem = `the settings of ${quote(id)} are not the JSON text of an object`
  throw new FixtureError(problem, undefined, 'The rows of the data store')
}
