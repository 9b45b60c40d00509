import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { keepState } from '../../src/adapters/node/state-file.js'
import { stateText } from '../../src/adapters/node/state-text.js'
import { formatFixture } from '../../src/fixtures/format.js'
import { takeSnapshot } from '../../src/fixtures/snapshot.js'
import { createMock, fixtures, generateFixture, LIMITS } from '../../src/index.js'
import { namespacesOf } from '../../src/mock/core.js'
import { as, DIR, FILE } from '../support/api.js'
import { temporaryDirectory } from '../support/processes.js'
import * as recordings from '../support/recordings.js'
import * as v3 from '../support/v3.js'

const outcome = ({ status, json }) =>
  `${status} ${/memory budget/.exec(json?.message) ?? ''}`.trim()
const REFUSED = '413 memory budget'
const crowd = Array.from({ length: 3000 }, (_, number) => ({
  username: `user${number}`,
  permission: 'READ',
  recursive: true,
}))

/** A mock whose other namespace weighs so much that only this many bytes are left. */
function nearlyFull(left) {
  const mock = createMock()
  const namespaces = namespacesOf(mock)
  namespaces.get('hog').restoredWeight =
    LIMITS.memoryBytes - namespaces.settings.world.weight - left
  namespaces.announceChange('hog')
  return mock
}

test('with the budget spent, every kind of growth is refused and changes nothing', async () => {
  const mock = nearlyFull(0)
  const space = mock.namespace('mine')
  const owner = as(space, 'nryan')
  const before = space.snapshot()
  const asV3 = (method, path, body?) =>
    owner.send(method, `/v3/${path}`, body && JSON.stringify(body), {
      'X-Tapis-Token': 'nryan-token',
      'Content-Type': 'application/json',
    })
  const answers = [
    await owner.grant(FILE, 'rclemens', 'READ'),
    await owner.grant(DIR, 'rclemens', 'READ', true),
    await owner.mkdir(DIR, 'a/b'),
    await owner.upload(DIR, 'new.txt', 'text'),
    await owner.remove(DIR),
    await asV3('PUT', `files/ops/api.tacc.cloud${DIR}`, { operation: 'MOVE', newPath: '/x/y' }),
    await asV3('PUT', `files/ops/api.tacc.cloud${DIR}`, { operation: 'COPY', newPath: '/x/y' }),
    await asV3('POST', `files/share/api.tacc.cloud${DIR}`, { users: ['rclemens'] }),
    await owner.send('POST', '/__mock/faults', { status: 500 }),
    await owner.send('PUT', '/__mock/state', fixtures.team),
  ]
  expect(answers.map(outcome)).toEqual(answers.map(() => REFUSED))
  expect(space.snapshot()).toEqual(before)
  expect(space.requests.list().length).toBeGreaterThan(0)

  expect(outcome(await as(mock, 'nryan').remove(DIR))).toBe('204')
  mock.restore(fixtures.team)
  mock.deleteNamespace('hog')
  expect(outcome(await owner.mkdir(DIR, 'a/b'))).toBe('201')
})

test('a request that is cut off by the budget at any point leaves nothing behind', async () => {
  const seen = new Set()
  for (let left = 0; left < 12_000; left += 150) {
    const mock = nearlyFull(left)
    const send = v3.v3(mock, 'nryan')
    await send('POST', `files/permissions/api.tacc.cloud${DIR}`, {
      username: 'rclemens',
      permission: 'READ',
    })
    const before = mock.snapshot()
    const { status } = await send('PUT', `files/ops/api.tacc.cloud${DIR}`, {
      operation: 'MOVE',
      newPath: '/x/y/z',
    })
    seen.add(status)
    if (status !== 200) expect(mock.snapshot()).toEqual(before)
  }
  expect([...seen]).toEqual([413, 200])
})

test('one request cannot multiply a crowd of grants past the budget', async () => {
  const fixture = generateFixture({ items: 3000 })
  const items = fixture.systems[0].items.filter(({ path }) => path !== '/nryan')
  fixture.systems[0].items = [
    ...items,
    { path: '/nryan', type: 'dir', owner: 'nryan', grants: crowd },
    { path: '/open', type: 'dir', owner: 'nryan', grants: crowd },
  ]
  const owner = as(createMock({ fixture }), 'nryan')
  expect(outcome(await owner.grant('/nryan', '*', 'ALL', true))).toBe(REFUSED)
  expect(
    outcome(
      await owner.send('PUT', '/files/v2/media/nryan', { action: 'copy', path: '/open/copy' }),
    ),
  ).toBe(REFUSED)
})

test('what a namespace is charged for its files comes back when they go', async () => {
  const mock = createMock()
  const weight = () => namespacesOf(mock).get('').store.weight()
  const owner = as(mock, 'nryan')
  const round = async () => {
    await owner.mkdir(DIR, 'a/b')
    await owner.upload(`${DIR}/a`, 'new.txt', 'text')
    await owner.grant(`${DIR}/a`, 'rclemens', 'READ', true)
    const most = weight()
    await owner.remove(`${DIR}/a`)
    return [most, weight()]
  }
  const [most, least] = await round()
  // What stays is the directory's new time, and the page that holds it.
  expect([least < 2500, most > least + 1500, await round()]).toEqual([true, true, [most, least]])
})

test('saved state opens with more items, and longer lists, than a fixture may have', async () => {
  const state = fixtures.default
  state.systems[0].items = Array.from({ length: LIMITS.items + 1 }, (_, number) => ({
    path: `/${number}`,
  }))
  const file = join(temporaryDirectory(), 'state.json')
  writeFileSync(file, JSON.stringify(state))
  const mock = createMock()
  await keepState(mock, file, expect.unreachable)
  expect(mock.explain(`agave://api.tacc.cloud/${LIMITS.items}`, 'nryan').read).toBe(true)
})

describe('the state file is the snapshot with its times, after every change', () => {
  function watching(mock) {
    const { store } = namespacesOf(mock).get('')
    const saved = stateText(store)
    const text = (pieces) => [...pieces].join('')
    return () =>
      expect(text(saved())).toBe(text(formatFixture(takeSnapshot(store, { withTimes: true }))))
  }

  test('on v2', async () => {
    for (const { steps } of recordings.fileSequences.slice(0, 10)) {
      const mock = createMock({ fixture: recordings.world })
      const check = watching(mock)
      for (const step of steps) {
        await recordings.replay(mock, step)
        check()
      }
    }
  })

  test('on v3', async () => {
    for (const { steps } of [...v3.sequences.slice(0, 10), ...v3.lifeSequences.slice(-15)]) {
      const mock = createMock({ fixture: v3.world })
      const check = watching(mock)
      for await (const _ of v3.replayAll(mock, steps)) check()
    }
  })

  test('with lists that are long enough to be split', async () => {
    const mock = createMock({ fixture: generateFixture({ items: 1500 }) })
    const check = watching(mock)
    const owner = v3.v3(mock, 'nryan')
    const users = Array.from({ length: 1200 }, (_, number) => `user${number}`)
    const changes = [
      () => as(mock, 'nryan').grant('/nryan', 'jdoe', 'READ', true),
      () => owner('POST', 'files/share/api.tacc.cloud/nryan', { users: ['jdoe'] }),
      () => owner('POST', 'files/share/api.tacc.cloud/nryan', { users }),
      () => owner('POST', 'files/unshare/api.tacc.cloud/nryan', { users: users.slice(100) }),
      () =>
        owner('PUT', 'files/ops/api.tacc.cloud/nryan', { operation: 'COPY', newPath: '/nryan-2' }),
      () => owner('PUT', 'files/ops/api.tacc.cloud/nryan', { operation: 'MOVE', newPath: '/Z' }),
      () => owner('DELETE', 'files/ops/api.tacc.cloud/nryan-2'),
      () => owner('DELETE', 'files/ops/api.tacc.cloud/'),
    ]
    for (const change of changes) {
      check()
      expect((await change()).status).toBeLessThan(300)
    }
    check()
  })
})
