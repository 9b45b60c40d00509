import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createMock, defineFixture } from '../../../src/index.js'
import { PERMISSIONS } from '../../../src/model/permission.js'
import { as, DIR, FILE, storedGrants } from '../../support/api.js'

const USERS = ['ada', 'ben', 'cy']
const OWNERS = {
  '/d': 'ada',
  '/d/a': 'ada',
  '/d/sub': 'ben',
  '/d/sub/b': 'ben',
  '/d2': 'ada',
  '/d2/c': 'ada',
  '/d.txt': 'ada',
}
const DIRECTORIES = ['/d', '/d/sub', '/d2']
const items = Object.fromEntries(
  Object.entries(OWNERS).map(([path, owner]) => [
    DIRECTORIES.includes(path) ? `${path}/` : path,
    { owner },
  ]),
)
const fixture = defineFixture({ users: USERS, systems: { s: { owner: 'ada', items } } })

function mayWrite(grants, actor, path) {
  const givesWrite = new RegExp(`^(${actor}|public) (ALL|\\w*WRITE)`)
  return actor === OWNERS[path] || (grants[path] ?? []).some((grant) => givesWrite.test(grant))
}

test('the invariants hold over random sequences', async () => {
  const step = fc.record({
    actor: fc.constantFrom('ada', ...USERS),
    path: fc.constantFrom(...Object.keys(OWNERS)),
    username: fc.constantFrom(...USERS, 'public'),
    permission: fc.constantFrom(...PERMISSIONS, 'drop'),
    recursive: fc.boolean(),
  })
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 25, size: 'max' }),
    async (steps) => {
      const mock = createMock({ fixture })
      for (const { actor, path, username, permission, recursive } of steps) {
        const expected = storedGrants(mock, 's')
        const user = as(mock, actor, 's')
        const { status } = await (permission === 'drop'
          ? user.drop(path, `?recursive=${recursive}`)
          : user.grant(path, username, permission, recursive))

        const isDeep = recursive && DIRECTORIES.includes(path)
        const reached = Object.keys(OWNERS).filter(
          (each) => each === path || (isDeep && each.startsWith(`${path}/`)),
        )
        const isAllowed =
          actor === OWNERS[path] || reached.every((each) => mayWrite(expected, actor, each))
        expect(isAllowed ? [200, 201, 204] : [403]).toContain(status)
        for (const each of isAllowed ? reached : []) {
          const grants =
            permission === 'drop'
              ? []
              : (expected[each] ?? []).filter((grant) => !grant.startsWith(`${username} `))
          if (!['drop', 'NONE'].includes(permission) && username !== OWNERS[each])
            grants.push(`${username} ${permission}${isDeep ? ' recursive' : ''}`)
          expected[each] = grants.length > 0 ? grants.sort() : undefined
        }
        expect(storedGrants(mock, 's')).toEqual(expected)
        expect(await as(mock, OWNERS[path], 's').list(path)).toContain(
          `${OWNERS[path]} rwx recursive`,
        )
      }
    },
  )
  await fc.assert(property, { seed: 2, numRuns: 100 })
})

test('a refused recursive change names an item that the caller lacks WRITE on', async () => {
  const mock = createMock()
  await as(mock, 'nryan').grant(DIR, 'rclemens', 'WRITE', true)
  await as(mock, 'nryan').grant(`${DIR}/sub/b.txt`, 'rclemens', 'READ')
  const { status, json } = await as(mock, 'rclemens').grant(DIR, 'jdoe', 'READ', true)
  expect([status, json.message]).toEqual([
    403,
    expect.stringContaining('nryan/directory/sub/b.txt'),
  ])
})

test('"*" updates the holders of the addressed item, and lets nobody new in', async () => {
  const mock = createMock()
  const owner = as(mock, 'nryan')
  await owner.grant(DIR, 'rclemens', 'READ')
  await owner.grant(`${DIR}/a.txt`, 'jdoe', 'EXECUTE')
  expect(
    (await owner.grant(DIR, '*', 'WRITE', true)).result.map(({ username }) => username),
  ).toEqual(['nryan', 'rclemens'])
  expect(storedGrants(mock)[`${DIR}/a.txt`]).toEqual(['jdoe EXECUTE', 'rclemens WRITE recursive'])
})

test('access is the union of own, public and world, with READ for a GUEST and ALL for a tenant admin', async () => {
  const mock = createMock({ fixture: 'team' })
  const owner = as(mock, 'nryan', 'lab.private.example')
  const access = async (username) => (await owner.list('/runs', `?username.eq=${username}`))[0]
  expect([await access('jdoe'), await access('rclemens'), await access('tenantadmin')]).toEqual([
    'jdoe r--',
    'rclemens ---',
    'tenantadmin rwx recursive',
  ])
  for (const grant of [
    ['rclemens', 'READ'],
    ['public', 'WRITE'],
    ['world', 'EXECUTE'],
  ])
    await owner.grant('/runs', ...grant)
  expect([await access('rclemens'), await access('ghost')]).toEqual(['rclemens rwx', 'ghost -wx'])
})

test("a new item copies its directory's recursive grants alone", async () => {
  const mock = createMock()
  const owner = as(mock, 'nryan')
  await owner.grant(DIR, 'rclemens', 'READ', true)
  await owner.grant(DIR, 'jdoe', 'READ')
  await owner.mkdir(DIR, 'x/y')
  expect(storedGrants(mock)[`${DIR}/x/y`]).toEqual(['rclemens READ recursive'])
})

test('a DELETE with an empty username does not drop everyone', async () => {
  const mock = createMock({ fixture: 'shared' })
  expect((await as(mock, 'nryan').drop(FILE, '?username=')).status).toBe(400)
  expect(storedGrants(mock)).toEqual({ [FILE]: ['rclemens READ_WRITE'] })
})

test('lists are sorted by code point', async () => {
  const owner = as(createMock(), 'nryan')
  for (const name of ['😀', '～', 'Zed', '_']) await owner.grant(FILE, name, 'READ')
  expect((await owner.get(FILE)).result.map(({ username }) => username)).toEqual([
    'Zed',
    '_',
    'nryan',
    '～',
    '😀',
  ])
})
