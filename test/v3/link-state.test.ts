import { expect, test } from 'vitest'
import { createDataStore } from '../../src/adapters/data/index.js'
import { createMock, fixtures, LIMITS, parseFixture } from '../../src/index.js'
import { as, FILE, SYSTEM } from '../support/api.js'
import { STORES } from '../support/stores.js'
import { v3 } from '../support/v3.js'

test.each(STORES)(
  'links keep their order through a restore, on the $store store',
  async ({ create }) => {
    const mock = create()
    const nryan = v3(mock, 'nryan')
    const made = []
    for (let count = 0; count < 8; count++) {
      const place = count % 2 ? SYSTEM + FILE : 'tacc.work.taccuser/'
      made.push((await nryan('POST', `files/postits/${place}`, { allowedUses: 9 })).result.id)
    }
    await mock.fetch(`/v3/files/postits/redeem/${made[1]}`)
    const listed = async () => (await nryan('GET', 'files/postits')).result.map(({ id }) => id)
    expect(await listed()).toEqual(made)
    mock.restore(mock.snapshot())
    expect(await listed()).toEqual(made)
    expect((await mock.fetch(`/v3/files/postits/redeem/${made[1]}`)).status).toBe(200)
  },
)

test('a link leaves the roles of a system with no v3 block in force, also after a restore', async () => {
  const mock = createMock({
    fixture: {
      version: 1,
      users: [{ username: 'ada' }, { username: 'ben' }],
      systems: [{ id: 'lab', owner: 'ada' }],
    },
  })
  await v3(mock, 'ada')('POST', 'files/postits/lab/', {})
  mock.restore(mock.snapshot())
  expect((await v3(mock, 'ben')('GET', 'systems/lab')).status).toBe(403)
  await as(mock, 'ada').send('POST', '/systems/v2/lab/roles', { username: 'ben', role: 'USER' })
  expect((await v3(mock, 'ben')('GET', 'systems/lab')).status).toBe(200)
})

test('a move or a revoke warns of the links that it touches, and of no others', async () => {
  const fixture = fixtures.default
  const paths = ['/run1', '/run10', '/run2']
  fixture.systems[0].items.push(...paths.map((path) => ({ path: `${path}/a` })))
  fixture.systems[0].v3 = {
    systemPermissions: { rclemens: ['READ'] },
    permissions: paths.map((path) => ({ path, username: 'rclemens', permission: 'READ' })),
    links: [
      { id: 'kept', path: 'x/../run10//a', owner: 'rclemens' },
      { id: 'unreadable', path: '/a\0b' },
    ],
  }
  const nryan = v3(createMock({ fixture }), 'nryan')
  const revoke = (path) => nryan('DELETE', `files/permissions/${SYSTEM}${path}?username=rclemens`)
  const move = (path) =>
    nryan('PUT', `files/ops/${SYSTEM}${path}`, { operation: 'MOVE', newPath: `/old${path}` })
  const answers = []
  for (const [change, path] of [
    [revoke, '/run1'],
    [revoke, '/run10'],
    [move, '/run1'],
    [move, '/run10'],
  ]) {
    const { status, warnings } = await change(path)
    answers.push([status, warnings])
  }
  expect(answers).toEqual([
    [200, null],
    [200, 'V30'],
    [200, null],
    [200, 'V31'],
  ])
})

test('a fixture with more links or roles than a mock can hold is refused', () => {
  const tooMany = (limit, make) =>
    Array.from({ length: limit + 1 }, (_, number) => make(`n${number}`))
  const withSystem = (fields) => () =>
    parseFixture({ ...fixtures.default, systems: [{ id: 'lab', owner: 'nryan', ...fields }] })
  const links = tooMany(LIMITS.links, (id) => ({ id, path: '/' }))
  expect(withSystem({ v3: { links } })).toThrow('more links than the limit of 50000')
  const roles = Object.fromEntries(tooMany(LIMITS.roles, (name) => [name, 'USER']))
  expect(withSystem({ roles })).toThrow('more roles on "lab" than the limit of 10000')
})

test('the data store keeps the order of links when it reads its rows afresh', async () => {
  const store = createDataStore()
  const nryan = v3(createMock({ store }), 'nryan')
  for (const system of ['tacc.work.taccuser', SYSTEM])
    await nryan('POST', `files/postits/${system}/`, {})
  store.db.link.create({ id: 'by-hand', system: 'tacc.work.taccuser', path: '/' })
  const { result } = await nryan('GET', 'files/postits')
  expect(result.map(({ systemId }) => systemId)).toEqual([
    'tacc.work.taccuser',
    SYSTEM,
    'tacc.work.taccuser',
  ])
})
