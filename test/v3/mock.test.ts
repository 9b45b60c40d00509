import { join } from 'node:path'
import { http } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createDataStore } from '../../src/adapters/data/index.js'
import { createHandlers } from '../../src/adapters/msw.js'
import { createMock, fixtures, LIMITS } from '../../src/index.js'
import { as, DIR, FILE, storedGrants } from '../support/api.js'
import { serve, temporaryDirectory } from '../support/processes.js'
import { STORES } from '../support/stores.js'
import { rowsOf, v3 } from '../support/v3.js'

const HOME = 'portal.home.nryan'
const NOTES = `${HOME}/private/notes.txt`
const READ = { username: 'jdoe', permission: 'READ' }
const reads = async (server, username = 'jdoe', item = NOTES) =>
  (await v3(server, username)('GET', `files/content/${item}`)).status === 200

test('rows belong to a namespace, and go with a reset', async () => {
  const mock = createMock({ fixture: 'portal' })
  await v3(mock, '', 'nryan-token@w1')('POST', `files/permissions/${NOTES}`, READ)
  await v3(mock, '', 'nryan-token@w1')('POST', `files/unshare/${HOME}/report.txt`, {
    users: ['jdoe'],
  })
  const both = async (server) => [
    await reads(server),
    await reads(server, 'jdoe', `${HOME}/report.txt`),
  ]
  expect([await both(mock.namespace('w1')), await both(mock)]).toEqual([
    [true, false],
    [false, true],
  ])
  mock.namespace('w1').reset()
  expect(await both(mock.namespace('w1'))).toEqual([false, true])
})

test('rows outlive a restart with --state', async () => {
  const args = ['--fixture', 'portal', '--state', join(temporaryDirectory(), 'state.json')]
  const first = await serve(args)
  await v3(first, 'nryan')('POST', `files/permissions/${NOTES}`, READ)
  first.child.kill('SIGKILL')
  await first.ended
  expect(await reads(await serve(args))).toBe(true)
})

test.each(STORES)(
  'with no v3 block, roles count until the first v3 change, on the $store store',
  async ({ create }) => {
    const mock = create({ fixture: 'team' })
    const system = 'lab.private.example'
    const sees = async (username) =>
      (await v3(mock, username)('GET', `systems/${system}`)).status === 200
    const giveRole = (username) =>
      as(mock, 'nryan').send('POST', `/systems/v2/${system}/roles`, { username, role: 'USER' })
    await giveRole('asmith')
    await v3(mock, 'nryan')('DELETE', `files/permissions/${system}/?username=jdoe`)
    expect([
      await sees('asmith'),
      await reads(mock, 'jdoe', 'data.team.example/nryan/draft.txt'),
      rowsOf(mock),
    ]).toEqual([true, true, []])

    await v3(mock, 'nryan')('POST', `files/permissions/${system}/`, READ)
    await giveRole('sysops')
    expect([await sees('asmith'), await sees('sysops')]).toEqual([true, false])
  },
)

test('files are shared between the APIs, and access is not', async () => {
  const mock = createMock({ fixture: 'shared' })
  const [old, current] = [as(mock, 'nryan'), v3(mock, 'nryan')]
  await current('POST', `files/permissions/api.tacc.cloud${DIR}`, READ)
  await old.put(DIR, 'rename', 'renamed')
  await current('PUT', `files/ops/api.tacc.cloud${FILE}`, {
    operation: 'MOVE',
    newPath: '/nryan/renamed',
  })
  expect(storedGrants(mock)).toEqual({ '/nryan/renamed/picksumipsum.txt': ['rclemens READ_WRITE'] })
  expect(rowsOf(mock)).toContain(`api.tacc.cloud READ jdoe ${DIR}`)
})

test('a row that is made by hand in the tables counts', async () => {
  const store = createDataStore()
  const mock = createMock({ store })
  store.db.permission.create({ path: DIR, username: 'rclemens', permission: 'MODIFY' })
  expect((await v3(mock, 'rclemens')('DELETE', `files/ops/api.tacc.cloud${DIR}`)).status).toBe(200)
  expect([store.db.permission.count(), store.db.systemShare.count()]).toEqual([0, 1])
})

test("faults come in v3's form, and the cache lets access outlive a revoke", async () => {
  const mock = createMock({ fixture: 'portal' })
  const nryan = v3(mock, 'nryan')
  mock.faults.add({ status: 503, times: 1 })
  mock.faults.add({ expiredToken: true, times: 1 })
  expect((await nryan('GET', 'systems')).json).toMatchObject({
    status: 'Service Unavailable',
    result: null,
  })
  expect((await nryan('GET', 'systems')).text).toMatch(/^TAPIS_SECURITY_JWT_EXPIRED/)

  await nryan('POST', `files/permissions/${NOTES}`, READ)
  mock.faults.add({ preset: 'access-cache' })
  await nryan('DELETE', `files/permissions/${NOTES}?username=jdoe`)
  expect(await reads(mock)).toBe(true)
  onTestFinished(() => vi.useRealTimers())
  vi.setSystemTime(Date.now() + 60_001)
  expect(await reads(mock)).toBe(false)
})

test.each([
  [undefined, [200, 418]],
  ['v3', [418, 200]],
  ['both', [200, 200]],
])('msw handlers for %s', async (api, statuses) => {
  const baseUrl = 'https://tapis.invalid'
  const server = setupServer(
    ...createHandlers(createMock(), { baseUrl, api }),
    http.all(/./, () => new Response(null, { status: 418 })),
  )
  server.listen()
  onTestFinished(() => server.close())
  const headers = { Authorization: 'Bearer nryan-token', 'X-Tapis-Token': 'nryan-token' }
  const statusOf = async (path) => (await fetch(baseUrl + path, { headers })).status
  expect([await statusOf('/profiles/v2/me'), await statusOf('/v3/systems')]).toEqual(statuses)
})

test.each([
  [
    'systems?listType=ALL&search=id.like.portal.project.*',
    ['portal.project.PRJ-1', 'portal.project.PRJ-2'],
  ],
  ['systems?listType=ALL&search=(id.like.*PRJ-!)~(owner.neq.nryan)', ['portal.project.PRJ-2']],
  ['systems?search=deleted.eq.true&showDeleted=true', []],
  ['systems?search=deleted.eq.false&startAfter=portal.home.nryan', ['portal.project.PRJ-1']],
  [`files/ops/${HOME}//drafts`, ['drafts/paper.md']],
  [`files/ops/${HOME}/%2Fdrafts?recurse=True`, ['drafts/paper.md']],
])('GET %s', async (target, found) => {
  const { result } = await v3(createMock({ fixture: 'portal' }), 'nryan')('GET', target)
  expect(result.map(({ id, path }) => id ?? path)).toEqual(found)
})

test.each(['files', 'systems'])('%s says that it is up, with no token', async (service) => {
  const anyone = v3(createMock(), '', '')
  expect((await anyone('GET', `${service}/healthcheck`)).json.message).toMatch(/^TAPIS_HEALTHY/)
  expect((await anyone('GET', `${service}/readycheck`)).json.message).toMatch(/^TAPIS_READY/)
})

test('a route that the mock lacks says so', async () => {
  const nryan = v3(createMock(), 'nryan')
  expect((await nryan('GET', 'jobs/list')).json).toMatchObject({
    status: 'Not Found',
    message: expect.stringContaining('The mock has no route'),
  })
  expect((await nryan('DELETE', 'systems/lab')).json.message).toContain('The mock has no DELETE')
  for (const route of ['search', 'schedulerProfile'])
    expect((await nryan('GET', `systems/${route}`)).json.message).toContain('The mock has no route')
  expect((await nryan('POST', 'systems/lab/createChildSystem')).json.message).toContain(
    'child systems',
  )
})

test('a pattern that would backtrack for ever is answered', async () => {
  const mock = createMock({ fixture: 'portal' })
  await v3(mock, 'nryan')('POST', `files/share/${HOME}/${'a'.repeat(3000)}`, { users: ['jdoe'] })
  const statusOf = async (path) =>
    (await v3(mock, 'jdoe')('GET', `files/ops/${HOME}/${encodeURIComponent(path)}`)).status
  expect([
    await statusOf(`${'%a'.repeat(500)}%b%`),
    await statusOf(`${'%a'.repeat(500)}%`),
  ]).toEqual([403, 404])
})

test('past a limit, nothing changes', async () => {
  const fixture = fixtures.portal
  fixture.systems[0].v3.shares = Array.from({ length: LIMITS.rows }, (_, number) => ({
    path: `/s${number}`,
    username: 'a',
  }))
  const nryan = v3(createMock({ fixture }), 'nryan')
  expect((await nryan('POST', `files/permissions/${NOTES}`, READ)).status).toBe(413)
  const newPath = `/new/${'x'.repeat(LIMITS.pathLength - 8)}`
  for (const operation of ['MOVE', 'COPY'])
    expect((await nryan('PUT', `files/ops/${HOME}/drafts`, { operation, newPath })).status).toBe(
      400,
    )
  expect((await nryan('GET', `files/ops/${HOME}/new`)).status).toBe(404)
})
