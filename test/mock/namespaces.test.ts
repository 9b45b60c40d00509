import { expect, test } from 'vitest'
import { createMock, fixtures } from '../../src/index.js'
import { as, DIR, FILE, storedGrants, urlOf } from '../support/api.js'
import { serveInProcess } from '../support/processes.js'

const inNamespace = (server, name) => ({
  fetch: (url, init = {}) =>
    server.fetch(url, { ...init, headers: { ...init.headers, 'X-Mock-Namespace': name } }),
})

test('50 parallel namespaces each see only their own changes', async () => {
  const mock = createMock()
  const server = await serveInProcess(mock)
  const work = async (_, n) => {
    const owner = as(inNamespace(server, `worker ${n}`), 'nryan')
    await owner.grant(DIR, `user-${n}`, 'READ', true)
    await owner.upload(DIR, `${n}.txt`)
    expect(await owner.list(`${DIR}/sub/b.txt`)).toEqual([
      'nryan rwx recursive',
      `user-${n} r-- recursive`,
    ])
    expect((await owner.listing(DIR)).result.map(({ name }) => name)).toEqual([
      '.',
      `${n}.txt`,
      'a.txt',
      'sub',
    ])
  }
  await Promise.all(Array.from({ length: 50 }, work))
  expect(mock.namespaces()).toHaveLength(50)
  expect(mock.snapshot()).toEqual(createMock().snapshot())
})

test('200 concurrent writers lose no grant', async () => {
  const mock = createMock()
  const owner = as(await serveInProcess(mock), 'nryan')
  await Promise.all(
    Array.from({ length: 200 }, (_, n) => owner.grant(DIR, `user-${n}`, 'READ', true)),
  )
  expect(Object.values(storedGrants(mock)).map((grants) => grants.length)).toEqual([
    200, 200, 200, 200,
  ])
})

test('a token selects a namespace, even where either holds an at sign', async () => {
  const fixture = fixtures.default
  fixture.users.push({ username: 'a@b.org', admin: true })
  const mock = createMock({ fixture })
  const grant = (token) =>
    as(mock, '').send(
      'POST',
      urlOf('pems', FILE),
      { username: 'x', permission: 'READ' },
      { Authorization: `Bearer ${token}` },
    )
  for (const token of ['nryan-token@worker3', 'a@b.org-token@w@1', 'wrong@nowhere'])
    await grant(token)
  expect(mock.namespaces()).toEqual(['worker3', 'w@1'])
  expect([storedGrants(mock), storedGrants(mock.namespace('w@1'))]).toEqual([
    {},
    { [FILE]: ['x READ'] },
  ])
  expect((await grant('a@b.org-token')).status).toBe(201)
})

test('state, faults and the log are reset, restored and deleted one namespace at a time', async () => {
  const mock = createMock()
  const [a, b] = ['__proto__', 'b/c'].map((name) => as(inNamespace(mock, name), 'nryan'))
  for (const user of [a, b]) {
    expect((await user.send('PUT', '/__mock/state', fixtures.shared)).status).toBe(200)
    await user.send('POST', '/__mock/faults', { status: 503 })
    await user.get(FILE)
  }
  await a.send('POST', '/__mock/reset')
  const view = async (user) =>
    Promise.all(
      ['faults', 'requests'].map(
        async (route) => (await user.send('GET', `/__mock/${route}`)).json.length,
      ),
    )
  expect([await view(a), await view(b)]).toEqual([
    [0, 0],
    [1, 1],
  ])
  expect(storedGrants(mock.namespace('__proto__'))).toEqual({})
  expect((await b.send('GET', '/__mock/state')).json).toEqual(
    createMock({ fixture: 'shared' }).snapshot(),
  )

  expect((await a.send('DELETE', '/__mock/namespaces/b%2Fc')).status).toBe(204)
  expect((await a.send('GET', '/__mock/namespaces')).json).toEqual(['__proto__'])
  expect(await b.list(FILE)).toEqual(['nryan rwx recursive'])
})

test('two mocks share nothing, with each other or with the fixture', async () => {
  const fixture = fixtures.default
  const [first, second] = [createMock({ fixture }), createMock({ fixture })]
  await as(first, 'nryan').grant(FILE, 'rclemens', 'READ')
  fixture.users.pop()
  second.reset()
  expect(second.snapshot()).toEqual(createMock().snapshot())
})

test('a bad snapshot leaves the state as it was', async () => {
  const mock = createMock({ fixture: 'shared' })
  const before = mock.snapshot()
  const bad = { ...before, users: [] }
  expect(() => mock.restore(bad)).toThrow('systems[0].owner: "nryan" is not one of the users')
  expect((await as(mock, '').send('PUT', '/__mock/state', bad)).status).toBe(400)
  expect(mock.snapshot()).toEqual(before)
})

test('a wrong control route or method says so', async () => {
  const user = as(createMock(), '')
  expect((await user.send('GET', '/__mock/reset')).headers.get('allow')).toBe('POST')
  expect((await user.send('GET', '/__mock/nothing')).status).toBe(404)
})

test.each([
  [{ profile: 'real' }, 'guide, service'],
  [{ fixture: 'toString' }, 'default, shared, team'],
  [{ publicUrl: 'tapis' }, 'http://'],
  [{ tokenLifetime: 0 }, 'tokenLifetime'],
])('createMock(%j) says what it takes', (options, cause) => {
  expect(() => createMock(options)).toThrow(cause)
})

test('control routes take ?namespace=, and refuse what they do not know', async () => {
  const mock = createMock()
  for (const each of [mock, mock.namespace('w1')]) await as(each, 'nryan').grant(FILE, 'a', 'READ')
  const reset = (query, headers = {}) =>
    mock.fetch(`/__mock/reset?${query}`, { method: 'POST', headers })
  for (const query of ['ns=w1', 'Namespace=w1', 'namespace=w1&namespace=w2', 'last=1'])
    expect((await reset(query)).status).toBe(400)
  expect((await reset('namespace=w1', { 'X-Mock-Namespace': 'w2' })).status).toBe(400)
  expect((await reset('namespace=w1')).status).toBe(200)
  expect([storedGrants(mock), storedGrants(mock.namespace('w1'))]).toEqual([
    { [FILE]: ['a READ'] },
    {},
  ])
})
