import { drop } from '@mswjs/data'
import { buildWorld } from '../../fixtures/build-world.js'
import { FixtureError } from '../../fixtures/error.js'
import { describeItem } from '../../fixtures/snapshot.js'
import { FORMAT_VERSION } from '../../fixtures/types.js'
import { normalizePath } from '../../model/path.js'
import { nameOfBits } from '../../model/permission.js'
import type { Rows } from '../../model/rows.js'
import { v3Of } from '../../model/v3-block.js'
import type { Item, System, World } from '../../model/world.js'
import type { Db } from './db.js'
import { readLinks, readV3, v3Columns, writeLink, writeV3Rows } from './v3-rows.js'

interface SystemAndPath {
  system: string
  path: string
}

function addressOf({ system, path }: SystemAndPath): string {
  return system + (normalizePath(path) ?? path)
}

export function writeWorld(db: Db, world: World): void {
  drop(db)
  for (const { details, ...user } of world.users.values()) db.user.create({ ...user, ...details })
  for (const system of world.systems.values()) {
    writeSystem(db, system, v3Of(system).rows, world.users.has(system.owner))
  }
  for (const link of world.links.all()) writeLink(db, link)
  for (const tree of world.trees.values()) {
    for (const { item } of tree.values()) createRows(db, item)
  }
}

/** Replaces all that the tables hold of a system, but for its items and links. */
export function writeSystem(db: Db, system: System, rows: Rows, isOwnerKnown: boolean): void {
  const { id, owner, roles } = system
  const where = { id: { equals: id } }
  const columns = {
    owner,
    public: system.public,
    default: system.default,
    ...v3Columns(system, isOwnerKnown),
  }
  if (db.system.findFirst({ where })) db.system.update({ where, data: columns })
  else db.system.create({ id, ...columns })

  db.role.deleteMany({ where: { system: { equals: id } } })
  for (const [username, role] of roles) {
    db.role.create({ id: `${id}/${username}`, system: id, username, role })
  }
  if (system.v3) writeV3Rows(db, system, rows)
}

/** The ids follow from the address, so that browser tabs, which share their writes, agree. */
export function createRows(db: Db, item: Item): void {
  const { system, path } = item
  const { grants: _, ...columns } = describeItem(item, { withTimes: true })
  db.item.create({ id: addressOf(item), system, ...columns })
  for (const { username, bits, recursive } of item.grants) {
    const id = `${addressOf(item)}//${username}`
    db.grant.create({ id, system, path, username, permission: nameOfBits(bits), recursive })
  }
}

export function deleteRows(db: Db, items: readonly SystemAndPath[]): void {
  const doomed = new Set(items.map(addressOf))
  const where = (rows: (SystemAndPath & { id: string })[]) => ({
    where: { id: { in: rows.filter((row) => doomed.has(addressOf(row))).map(({ id }) => id) } },
  })
  db.item.deleteMany(where(db.item.getAll()))
  db.grant.deleteMany(where(db.grant.getAll()))
}

/** Reads the tables as a fixture, so that rows made by hand get a fixture's checks and defaults. */
export function readWorld(db: Db): World {
  const grants = new Map<string, Map<string, object>>()
  for (const row of db.grant.getAll()) {
    const { username, permission, recursive } = row
    const onItem = grants.get(addressOf(row)) ?? new Map<string, object>()
    grants.set(addressOf(row), onItem.set(username, { username, permission, recursive }))
  }
  const systems = db.system.getAll().map((system) => {
    const belongs = (row: { system: string }): boolean => row.system === system.id
    const roles = db.role.getAll().filter(belongs)
    return {
      id: system.id,
      owner: system.owner,
      public: system.public,
      default: system.default,
      v3: readV3(
        db,
        system,
        roles.map(({ username }) => username),
      ),
      links: readLinks(db, system.id),
      roles: Object.fromEntries(roles.map(({ username, role }) => [username, role])),
      items: db.item
        .getAll()
        .filter(belongs)
        .map((row) => {
          const { id: _id, system: _system, ...columns } = row
          const held = grants.get(addressOf(row))?.values() ?? []
          return { ...columns, grants: [...held] }
        }),
    }
  })
  try {
    return buildWorld({ version: FORMAT_VERSION, users: db.user.getAll(), systems })
  } catch (error) {
    if (!(error instanceof FixtureError)) throw error
    throw new FixtureError(error.problem, error.place, 'The rows of the data store')
  }
}
