import { afterEach, expect, test, vi } from 'vitest'
import { createMock, LIMITS } from '../../src/index.js'
import { as, DIR, FILE, storedGrants } from '../support/api.js'
import { serveInProcess } from '../support/processes.js'

afterEach(() => vi.useRealTimers())

test('a rule matches by method, path and user, for so many times', async () => {
  const mock = createMock({ fixture: 'shared' })
  mock.faults.add({
    method: 'post',
    path: DIR,
    user: 'nryan',
    times: 2,
    status: 429,
    retryAfter: 3,
  })
  const owner = as(mock, 'nryan')
  await owner.get(DIR)
  await owner.grant(`${DIR}2`, 'x', 'READ')
  await as(mock, 'rclemens').grant(DIR, 'x', 'READ')
  expect((await owner.grant(`${DIR}/a.txt`, 'x', 'READ')).headers.get('retry-after')).toBe('3')
  await owner.grant(DIR, 'x', 'READ')
  await owner.grant(DIR, 'y', 'READ')
  expect(mock.requests.list().map(({ status }) => status)).toEqual([200, 404, 403, 429, 429, 201])
  expect([mock.faults.list(), storedGrants(mock)[DIR]]).toEqual([[], ['y READ']])
})

test('the preset loses the answer to a recursive grant that took effect, and to nothing else', async () => {
  const mock = createMock()
  mock.faults.add({ preset: 'recursive-502', times: 1 })
  expect((await as(mock, 'nryan').grant(DIR, 'x', 'READ')).status).toBe(201)
  expect((await as(mock, 'rclemens').grant(DIR, 'x', 'READ', true)).status).toBe(403)
  expect((await as(mock, 'nryan').grant(DIR, 'x', 'ALL', true)).status).toBe(502)
  expect(storedGrants(mock)[`${DIR}/sub/b.txt`]).toEqual(['x ALL recursive'])
})

test('latency adds to another fault, and holds no other request up', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  const mock = createMock({ fixture: 'shared' })
  mock.faults.add({ delayMs: 5000, user: 'nryan' })
  mock.faults.add({ expiredToken: true, user: 'nryan' })
  const slow = as(mock, 'nryan').get(FILE)
  expect((await as(mock, 'rclemens').get(FILE)).status).toBe(200)
  await vi.advanceTimersByTimeAsync(4999)
  expect(mock.requests.list()).toHaveLength(1)
  await vi.advanceTimersByTimeAsync(1)
  expect((await slow).json.fault.code).toBe(900901)
})

test('a dropped connection rejects, in process and over HTTP', async () => {
  const mock = createMock()
  const server = await serveInProcess(mock)
  const { json: fault } = await as(server, '').send('POST', '/__mock/faults', { drop: true })
  for (const target of [mock, server])
    await expect(as(target, 'nryan').grant(FILE, 'x', 'READ')).rejects.toThrow(TypeError)
  expect(mock.requests.list()).toMatchObject([{ status: 0, faults: [fault.id] }, { status: 0 }])
  expect((await as(server, '').send('DELETE', `/__mock/faults/${fault.id}`)).status).toBe(204)
  expect(await as(server, 'nryan').list(FILE)).toEqual(['nryan rwx recursive'])
})

test.each([
  [{}, 'give it a delayMs'],
  [{ staus: 500 }, 'staus: is not a known key'],
  [{ status: 99 }, 'from 200 to 599'],
  [{ status: 500, drop: true }, 'only one of'],
  [{ status: 500, path: '/files/*' }, 'whole segments'],
  [{ status: 500, times: 0 }, 'times'],
])('%j is refused', (rule, cause) => {
  expect(() => createMock().faults.add(rule)).toThrow(cause)
})

test('the log keeps the latest requests, with their bodies and without secrets', async () => {
  const mock = createMock()
  const owner = as(mock, 'nryan')
  for (let n = 0; n <= LIMITS.logEntries; n++)
    await owner.get(FILE, `?offset=${n}&access_token=hidden`)
  await owner.send('POST', `/files/v2/pems${FILE}`, {
    username: 'x',
    permission: 'READ',
    password: 'hidden',
    pad: 'p'.repeat(9000),
  })
  const log = mock.requests.list()
  expect([log.length, log[0].id, log.at(-1).body.length < 2100]).toEqual([
    LIMITS.logEntries,
    3,
    true,
  ])
  expect(JSON.stringify(log)).not.toMatch(/hidden|nryan-token/)
  expect((await owner.send('GET', '/__mock/requests?last=1')).json).toMatchObject([
    { method: 'POST', user: 'nryan', status: 201 },
  ])
})
