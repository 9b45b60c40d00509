import { parentItem, type Store } from '../../model/store.js'
import { TreeStore } from '../../model/tree-store.js'
import type { Item, World } from '../../model/world.js'
import { DEFAULT_TENANT } from '../../model/world.js'
import { createDb, type Db } from './db.js'
import { createRows, deleteRows, readWorld, writeSystem, writeWorld } from './rows.js'
import { deleteLink, writeLink } from './v3-rows.js'

/** A store for `createMock` that keeps the default namespace in an `@mswjs/data` database. */
export interface DataStore extends Store {
  /**
   * The mock's state. Both APIs use the tables `user`, `system` and `item`. v2 has `role` and
   * `grant`, and v3 has `systemPermission`, `systemShare`, `permission`, `share` and `link`.
   */
  readonly db: Db
}

/**
 * A store whose state lives in an `@mswjs/data` database. `createMock` fills it from the fixture,
 * so add your own rows after that.
 * @example
 * const store = createDataStore()
 * const mock = createMock({ store })
 * store.db.grant.create({ path: '/nryan/picksumipsum.txt', username: 'rclemens', permission: 'READ' })
 */
export function createDataStore(): DataStore {
  const db = createDb()
  const allRows = (): object[][] =>
    [
      db.user,
      db.system,
      db.role,
      db.item,
      db.grant,
      db.systemPermission,
      db.systemShare,
      db.permission,
      db.share,
      db.link,
    ].map((table) => table.getAll())

  // The database has no index, so one is kept beside it. An update replaces its row, which lets
  // identity show whether anyone else has written since.
  let indexedRows = allRows()
  /** What a fixture has that no table holds. */
  let extras: Pick<World, 'tenant' | 'stubs'> = { tenant: DEFAULT_TENANT, stubs: [] }
  const index = new TreeStore(readWorld(db))
  function current(): TreeStore {
    const rows = allRows()
    if (!rows.every((table, number) => sameRows(table, indexedRows[number]))) {
      index.load(readWorld(db))
      indexedRows = rows
    }
    return index
  }
  function rewrite(fresh: readonly Item[], gone: readonly Item[] = []): void {
    deleteRows(db, [...fresh, ...gone])
    for (const item of fresh) createRows(db, item)
  }

  /** The database cannot roll back, so its writes wait until the index has kept the change. */
  let pendingWrites: (() => void)[] | undefined
  function transaction<T>(work: () => T): T {
    if (pendingWrites) return work()
    pendingWrites = []
    try {
      const result = index.transaction(work)
      for (const write of pendingWrites) write()
      if (pendingWrites.length > 0) indexedRows = allRows()
      return result
    } finally {
      pendingWrites = undefined
    }
  }
  function writeOnCommit(write: () => void): void {
    transaction(() => pendingWrites?.push(write))
  }

  function writeSystemOnCommit(id: string): void {
    writeOnCommit(() => {
      const system = index.system(id)
      if (system)
        writeSystem(db, system, index.rows(system), index.user(system.owner) !== undefined)
    })
  }

  return {
    db,
    load(world) {
      extras = { tenant: world.tenant, stubs: world.stubs }
      writeWorld(db, world)
      index.load(world)
      indexedRows = allRows()
    },
    tenant: () => extras.tenant,
    stubs: () => extras.stubs,
    checkRoom: (growth) => current().checkRoom(growth),
    user: (username) => current().user(username),
    userWithToken: (token) => current().userWithToken(token),
    users: () => current().users(),
    system: (id) => current().system(id),
    systems: () => current().systems(),
    item: (system, path) => current().item(system, path),
    children: (directory, from, to) => current().children(directory, from, to),
    descendants: (item) => current().descendants(item),
    size: () => current().size(),
    // Not from the rows, which may be invalid at the moment that a reset comes to mend them.
    weight: () => index.weight(),
    keepWithin: (allowance) => index.keepWithin(allowance),
    transaction,
    revision: () => index.revision(),
    putSystem(system) {
      current().putSystem(system)
      writeSystemOnCommit(system.id)
    },
    rows: (system) => current().rows(system),
    changeRows(system, requested) {
      const change = current().changeRows(system, requested)
      if (change.remove.length + change.add.length > 0) writeSystemOnCommit(system.id)
      return change
    },
    links: () => current().links(),
    putLink(link) {
      current().putLink(link)
      writeOnCommit(() => writeLink(db, link))
    },
    removeLink(link) {
      current().removeLink(link)
      writeOnCommit(() => deleteLink(db, link))
    },
    put(item) {
      current().put(item)
      writeOnCommit(() => rewrite([item]))
    },
    regrantBelow(directory, change) {
      current().regrantBelow(directory, change)
      const changed = index.descendants(directory)
      writeOnCommit(() => rewrite(changed))
    },
    remove(item) {
      const subtree = [item, ...current().descendants(item)]
      const parent = parentItem(index, item)
      index.remove(item)
      // The parent may have been implied by this item alone, and now needs a row of its own.
      if (parent) writeOnCommit(() => rewrite([parent], subtree))
    },
  }
}

function sameRows(rows: readonly object[], others: readonly object[] = []): boolean {
  return rows.length === others.length && rows.every((row, index) => row === others[index])
}
