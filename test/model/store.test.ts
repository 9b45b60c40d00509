import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createDataStore } from '../../src/adapters/data/index.js'
import { buildWorld } from '../../src/fixtures/build-world.js'
import { takeSnapshot } from '../../src/fixtures/snapshot.js'
import { createMock, fixtures } from '../../src/index.js'
import { grantSetter } from '../../src/model/grants.js'
import { parentOf } from '../../src/model/path.js'
import { TreeStore } from '../../src/model/tree-store.js'
import { as, DIR, FILE, SYSTEM } from '../support/api.js'

const world = buildWorld(fixtures.shared)

describe.each([
  ['tree', () => new TreeStore(world)],
  ['data', createDataStore],
])('the %s store', (_name, create) => {
  test('finds users, tokens and systems', () => {
    const store = create()
    store.load(world)
    expect([store.userWithToken('nryan-token').username, store.user('ghost')]).toEqual([
      'nryan',
      undefined,
    ])
    expect([...store.systems()].map(({ id }) => id)).toEqual([SYSTEM, 'tacc.work.taccuser'])
  })

  test('agrees with a plain map over random writes, and forgets them on load', () => {
    const pristine = takeSnapshot(new TreeStore(world))
    const path = fc.constantFrom(
      '/nryan',
      DIR,
      `${DIR}/a.txt`,
      `${DIR}/sub`,
      `${DIR}/sub/b.txt`,
      `${DIR}/sub/0`,
      `${DIR}2`,
      '/z',
    )
    const write = fc.tuple(path, fc.constantFrom('dir', 'file', 'remove', 'regrant'), fc.nat(5))
    const property = fc.property(fc.array(write, { maxLength: 30, size: 'max' }), (writes) => {
      const store = create()
      store.load(world)
      const model = new Map([...world.trees.get(SYSTEM)].map(([key, { item }]) => [key, item]))
      for (const [path, type, length] of writes) {
        if (type === 'regrant') {
          const change = grantSetter({ username: 'ada', bits: length, recursive: true })
          if (model.has(path)) store.regrantBelow(store.item(SYSTEM, path), change)
          for (const [key, item] of model)
            if (key.startsWith(`${path}/`)) model.set(key, change(item))
        } else if (type === 'remove' && model.has(path)) {
          store.remove(store.item(SYSTEM, path))
          for (const key of model.keys()) if (`${key}/`.startsWith(`${path}/`)) model.delete(key)
        } else if (
          type === (model.get(path)?.type ?? type) &&
          type !== 'remove' &&
          model.get(parentOf(path))?.type === 'dir'
        ) {
          const item = {
            system: SYSTEM,
            path,
            type,
            owner: 'nryan',
            content: new Uint8Array(type === 'dir' ? 0 : length),
            grants: [],
          }
          store.put(item)
          model.set(path, item)
        }
      }
      // A write by hand makes the data store read its rows afresh.
      store.db?.user.update({ where: { username: { equals: 'nryan' } }, data: { admin: false } })
      const root = store.item(SYSTEM, '/')
      const inTreeOrder = (a, b) =>
        a.path.replaceAll('/', '\0') < b.path.replaceAll('/', '\0') ? -1 : 1
      expect([root, ...store.descendants(root)]).toEqual([...model.values()].sort(inTreeOrder))
      expect(store.size()).toEqual(buildWorld(takeSnapshot(store)).size)
      store.load(world)
      expect(takeSnapshot(store)).toEqual(pristine)
    })
    fc.assert(property, { seed: 3, numRuns: 100 })
  })

  test('keeps nothing of a transaction that fails, and refuses any write that has no room', () => {
    const row = (username) => ({ kind: 'SHARE', username, subject: DIR })
    const grant = grantSetter({ username: 'ada', bits: 4, recursive: true })
    const link = (n) => {
      const limits = { allowedUses: 1, timesUsed: 0, expiresAt: 0 }
      return { id: `link${n}`, system: SYSTEM, path: FILE, owner: 'nryan', ...limits }
    }
    const unlink = (store, n) => store.removeLink(link(n))
    const WRITES = {
      add: (store, n) => store.put({ ...store.item(SYSTEM, FILE), path: `/nryan/new${n}` }),
      overwrite: (store, n) =>
        store.put({ ...store.item(SYSTEM, FILE), content: new Uint8Array(900 + n) }),
      regrant: (store) => store.regrantBelow(store.item(SYSTEM, '/'), grant),
      share: (store, n) => store.changeRows(store.system(SYSTEM), { add: [row(`user${n}`)] }),
      role: (store, n) =>
        store.putSystem({ ...store.system(SYSTEM), roles: new Map([[`user${n}`, 'USER']]) }),
      link: (store, n) => store.putLink(link(n)),
      remove: (store) => store.item(SYSTEM, DIR) && store.remove(store.item(SYSTEM, DIR)),
    }
    const stateOf = (store) => [takeSnapshot(store), store.size(), store.weight(), store.revision()]
    const writes = fc.array(
      fc.tuple(fc.constantFrom(unlink, ...Object.values(WRITES)), fc.nat(2)),
      {
        maxLength: 8,
      },
    )
    const property = fc.property(writes, writes, (kept, undone) => {
      const store = create()
      store.load(world)
      for (const [write, n] of kept) write(store, n)
      const before = stateOf(store)
      const work = () => {
        for (const [write, n] of undone) write(store, n)
        throw new Error('Refused')
      }
      expect(() => store.transaction(work)).toThrow('Refused')
      expect(stateOf(store)).toEqual(before)
      store.db?.user.update({ where: { username: { equals: 'nryan' } }, data: { admin: false } })
      expect(takeSnapshot(store)).toEqual(before[0])
    })
    fc.assert(property, { seed: 4, numRuns: 60 })

    for (const write of Object.values(WRITES)) {
      const store = create()
      store.load(world)
      const before = stateOf(store)
      store.keepWithin({ checkWeight: (growth) => expect(growth).toBe(0), checkSize() {} })
      expect(() => write(store, 0)).toThrow('to be +0')
      expect(stateOf(store)).toEqual(before)
    }
  })
})

test("rows made by hand are the mock's state, with a fixture's defaults and checks", async () => {
  const store = createDataStore()
  const mock = createMock({ store })
  const { db } = store
  db.user.create({ username: 'ada' })
  db.item.create({ path: 'nryan/new/deep.txt', content: 'hello' })
  db.grant.create({ path: '/nryan/new/deep.txt', username: 'ada', permission: 'READ' })
  expect((await as(mock, 'ada').download('/nryan/new/deep.txt')).text).toBe('hello')

  db.grant.update({ where: { username: { equals: 'ada' } }, data: { permission: 'WRITE' } })
  expect(await as(mock, 'nryan').list('/nryan/new/deep.txt')).toEqual([
    'ada -w-',
    'nryan rwx recursive',
  ])
  await as(mock, 'nryan').drop('/nryan/new/deep.txt')
  expect(db.grant.count()).toBe(0)

  db.grant.create({ path: FILE, username: 'ada', permission: 'SUPER' })
  expect((await as(mock, 'nryan').get(FILE)).json.message).toMatch(/data store.*"SUPER"/)
  mock.reset()
  expect(mock.snapshot()).toEqual(createMock().snapshot())
})
