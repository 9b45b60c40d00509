import { describe, expect, test } from 'vitest'
import { createClient } from '../../src/client/index.js'
import { createMock, LIMITS } from '../../src/index.js'
import { as, DIR, FILE, PROFILES, storedGrants, urlOf } from '../support/api.js'
import { STORES } from '../support/stores.js'

describe.each(PROFILES)('on the %s profile', (profile) => {
  test.each([
    [DIR, 'move', `${DIR}/x`, 400],
    [DIR, 'move', `${DIR}/sub/x`, 400],
    [DIR, 'rename', 'directory/x', 400],
    [DIR, 'copy', `${DIR}/x`, 400],
    [DIR, 'copy', `${DIR}/sub`, 400],
    ['/', 'copy', '/nryan/x', 400],
    ['/', 'move', '/x', 400],
    [DIR, 'move', '/', 400],
    [DIR, 'move', '../x', 400],
    [DIR, 'rename', '../../x', 400],
    [FILE, 'copy', '/nryan/../../x', 400],
    [DIR, 'move', `/nryan/${'x'.repeat(LIMITS.pathLength - 10)}`, 400],
    [DIR, 'copy', `/nryan/${'x'.repeat(LIMITS.pathLength - 10)}`, 400],
    [DIR, 'move', '/nryan/gone/x', 404],
  ])(
    '%s: a %s that cannot be is refused, and changes nothing (%#)',
    async (path, action, to, status) => {
      const mock = createMock({ profile })
      const before = mock.snapshot()
      expect((await as(mock, 'nryan').put(path, action, to)).status).toBe(status)
      expect(mock.snapshot()).toEqual(before)
    },
  )

  test('history follows an item, and starts afresh with a new one', async () => {
    const mock = createMock({ profile })
    const owner = as(mock, 'nryan')
    await owner.grant(DIR, 'rclemens', 'ALL', true)
    await owner.upload(DIR, 'late.txt')
    await owner.put(`${DIR}/a.txt`, 'rename', 'b.txt')
    await owner.put(`${DIR}/sub`, 'copy', `${DIR}/a.txt`)
    expect(await owner.history(`${DIR}/late.txt`)).toEqual([
      'STAGING_QUEUED nryan',
      'STAGING_COMPLETED nryan',
    ])
    expect(await owner.history(`${DIR}/a.txt/b.txt`)).toEqual(['CREATED nryan'])
    const past = ['PERMISSION_REVOKE rclemens', 'PERMISSION_GRANT rclemens', 'RENAME nryan']
    expect(await owner.history(`${DIR}/b.txt`)).toEqual(past)
    await owner.put(DIR, 'move', '/nryan/moved')
    expect(await owner.history('/nryan/moved/b.txt')).toEqual(profile === 'guide' ? past : [])
    mock.restore(mock.snapshot())
    expect(await owner.history('/nryan/moved')).toEqual([])
  })

  test.each(STORES)(
    'a role counts at once, in its namespace and its snapshots, on the $store store',
    async ({ create }) => {
      const mock = create({ profile })
      const system = 'tacc.work.taccuser'
      const { systems } = createClient({
        baseUrl: 'http://localhost',
        token: 'nryan-token',
        fetch: mock.fetch,
      })
      const reads = async (where) =>
        (await as(where, 'rclemens', system).listing('/test_folder')).status === 200
      expect(await systems.setRole(system, 'rclemens', 'GUEST')).toMatchObject({ role: 'GUEST' })
      expect([await reads(mock), await reads(mock.namespace('other'))]).toEqual([true, false])
      expect(await reads(createMock({ profile, fixture: mock.snapshot() }))).toBe(true)
      for (let number = 0; number < 98; number++)
        await systems.setRole(system, `u${number}`, 'OWNER')
      expect(await systems.roles(system)).toHaveLength(100)
      await expect(systems.removeRole(system, '')).rejects.toThrow(TypeError)
      await systems.removeRole(system, 'rclemens')
      expect(await reads(mock)).toBe(false)
      expect(
        (await as(mock, 'rclemens').send('GET', '/systems/v2')).result.map(({ id }) => id),
      ).toEqual(['api.tacc.cloud'])
      expect((await as(mock, 'rclemens').send('GET', `/systems/v2/${system}`)).status).toBe(403)
    },
  )
})

test('on guide, grants move with their items, and a copy needs access to all that it touches', async () => {
  const mock = createMock()
  const [owner, other] = [as(mock, 'nryan'), as(mock, 'rclemens')]
  await owner.grant(`${DIR}/a.txt`, 'rclemens', 'READ')
  await owner.grant(DIR, 'rclemens', 'READ_WRITE')
  expect((await other.put(DIR, 'copy', '/rclemens/x')).json.message).toContain(
    'READ on nryan/directory/sub',
  )
  expect((await other.put(DIR, 'move', '/rclemens/x')).status).toBe(403)
  expect((await other.put('/rclemens/notes.txt', 'copy', FILE)).status).toBe(403)
  await other.upload('/rclemens', 'a.txt')
  expect((await other.put('/rclemens', 'copy', DIR)).json.message).toContain(
    'WRITE on nryan/directory/a.txt',
  )
  expect((await owner.put(FILE, 'copy', '/')).status).toBe(400)
  await owner.put(DIR, 'rename', 'x')
  expect(storedGrants(mock)).toEqual({
    '/nryan/x': ['rclemens READ_WRITE'],
    '/nryan/x/a.txt': ['rclemens READ'],
  })
})

test('on service, a form needs no content type, and listings ignore case', async () => {
  const owner = as(createMock({ profile: 'service' }), 'nryan')
  const body = new TextEncoder().encode('action=mkdir&path=B')
  expect((await owner.send('PUT', urlOf('media', DIR), body)).status).toBe(201)
  expect((await owner.listing(DIR)).result.map(({ name }) => name)).toEqual([
    '.',
    'a.txt',
    'B',
    'sub',
  ])
})
