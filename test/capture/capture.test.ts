import { describe, expect, test } from 'vitest'
import { anonymize } from '../../src/capture/anonymize.js'
import { createV3Client } from '../../src/client/index.js'
import { createMock, fixtures } from '../../src/index.js'
import { behind, expiring, gateway, throttled } from '../runner/v2/imitation.js'
import { PROFILES } from '../support/api.js'
import { endless, symbolicLinks } from '../support/real-traits.js'
import { accessIn, run } from './run.js'

describe.each(PROFILES)('on the %s profile', (profile) => {
  test.each([
    ['data.team.example', 'tenantadmin'],
    ['data.team.example/nryan', 'nryan'],
    ['data.team.example/nryan/survey', 'rclemens'],
    ['data.team.example/nryan/report.txt', 'jdoe'],
    ['lab.private.example', 'nryan'],
    ['lab.private.example', 'jdoe'],
    ['archive.readonly.example', 'sysops'],
  ])('team: %s as %s has no differences, and takes GET alone', async (address, username) => {
    const mock = createMock({ profile, fixture: 'team' })
    const { differences, fixture } = await run(mock.fetch, `agave://${address}`, username)
    expect(differences).toEqual([])
    expect(JSON.stringify(fixture)).not.toMatch(/token|content|email/)

    const requests = mock.requests.list()
    expect(requests.filter(({ method }) => method !== 'GET')).toEqual([])
    const paths = requests.map(({ target }) => target.split('?')[0])
    const unlisted = paths.filter(
      (path, index) =>
        path.includes('/pems/') &&
        !paths.slice(0, index).includes(path.replace('pems', 'listings')),
    )
    expect(unlisted).toEqual([])
  })

  test('as an admin, it gets the owners, grants and roles of team exactly', async () => {
    const mock = createMock({ profile, fixture: 'team' })
    for (const { id, items, ...system } of mock.snapshot().systems) {
      const [captured] = createMock({
        fixture: (await run(mock.fetch, `agave://${id}`, 'tenantadmin')).fixture,
      }).snapshot().systems
      const kept = ({ path, owner, grants }) => ({ path, owner, grants })
      expect({ ...captured, items: captured.items.map(kept) }).toEqual({
        id,
        ...system,
        items: items.map(kept),
      })
    }
  })
})

test.each(fixtures.portal.systems)(
  'portal: $id is captured with its rows and dates',
  async ({ id, owner }) => {
    const mock = createMock({ fixture: 'portal' })
    const { fixture, differences } = await run(mock.fetch, `tapis://${id}`, owner, {
      users: ['rclemens'],
    })
    const original = mock.snapshot().systems.find((system) => system.id === id)
    expect([differences, fixture.systems[0].v3]).toEqual([[], original.v3])
    const files = original.items
      .filter(({ content }) => content)
      .map(({ path, content, lastModified }) => ({
        path,
        type: 'file',
        lastModified,
        size: content.length,
      }))
    expect(fixture.systems[0].items).toEqual(expect.arrayContaining(files))
  },
)

test('it reports what differs, and what it may not see', async () => {
  const { fetch } = createMock({ fixture: 'team' })
  const reversing = async (url, init) => {
    const response = await fetch(url, init)
    return url.includes('/pems/') && url.includes('plan.txt')
      ? Response.json((await response.json()).reverse())
      : response
  }
  expect(
    (await run(reversing, 'agave://data.team.example/nryan', 'nryan')).differences,
  ).toMatchObject([{ request: expect.stringContaining('plan.txt') }])
  expect((await run(fetch, 'agave://data.team.example', 'sysops')).unseen).toContain(
    '/nryan: its permissions and contents (403)',
  )
  const member = await run(
    createMock({ fixture: 'portal' }).fetch,
    'tapis://portal.project.PRJ-1',
    'rclemens',
  )
  expect([member.differences, member.unseen]).toEqual([
    [],
    expect.arrayContaining([expect.stringContaining('The shares of 4 paths')]),
  ])
})

test('it keeps to its depth and its concurrency, and waits out throttling', async () => {
  const mock = createMock({ profile: 'service', fixture: 'team' })
  let [active, most] = [0, 0]
  const counting = (next) => (url, init) => {
    most = Math.max(most, ++active)
    return next(url, init).finally(() => active--)
  }
  const { fixture, differences } = await run(
    behind(mock, counting, throttled(20, 200)),
    'agave://data.team.example/nryan',
    'nryan',
    { depth: 1, concurrency: 2 },
  )
  expect([fixture.systems[0].items.length, differences, most]).toEqual([5, [], 2])
  await expect(
    run(behind(mock, expiring('nryan', 8), gateway), 'agave://data.team.example/nryan', 'nryan'),
  ).rejects.toThrow('may have expired')
})

test.each([
  ['agave', 'team', 'data.team.example', 'tenantadmin'],
  ['tapis', 'portal', 'portal.home.nryan', 'nryan'],
])(
  'anonymized, a capture by %s:// has no name left, and the same access',
  async (scheme, name, system, username) => {
    const { fixture } = await run(
      createMock({ profile: 'service', fixture: name }).fetch,
      `${scheme}://${system}`,
      username,
      { users: ['rclemens'] },
    )
    const hidden = anonymize(fixture)
    expect(JSON.stringify(hidden)).not.toMatch(
      /nryan|rclemens|jdoe|asmith|sysops|tenantadmin|team|portal|survey|draft|report|notes/,
    )
    const access = (each) =>
      accessIn(createMock({ profile: 'service', fixture: each }), scheme, each).map((line) =>
        line.replace(/^\S+ \S+?(\.\w+)? /, '$1 '),
      )
    expect(access(hidden)).toEqual(access(fixture))
  },
)

test.each([
  [symbolicLinks(['/drafts']), '/drafts is a link to a directory'],
  [endless('/drafts', ['again']), 'again goes on past the limit of 128 levels'],
])('what a walk cannot follow is named as not seen', async (front, line) => {
  const fetch = behind(createMock({ fixture: 'portal' }), front)
  const { unseen } = await run(fetch, 'tapis://portal.home.nryan', 'nryan')
  expect(unseen).toContainEqual(expect.stringContaining(line))
})

test('a top directory named ... is not taken for the root', async () => {
  const mock = createMock({ fixture: 'portal' })
  const world = mock.snapshot()
  world.systems[0].items.push({ path: '/.../a.txt' })
  mock.restore(world)
  const { id, owner } = world.systems[0]
  const { unseen } = await run(mock.fetch, `tapis://${id}`, owner)
  expect(unseen).toContainEqual(expect.stringContaining('"...", which no request can name'))
})

test("on v3, a system's settings are kept", async () => {
  const settings = { notes: { title: 'Dams' }, rootDir: '/work/dams', host: 'data.example' }
  const fixture = {
    version: 1,
    users: [{ username: 'ann' }],
    systems: [{ id: 'lab', owner: 'ann', v3: settings }],
  }
  const captured = await run(createMock({ fixture }).fetch, 'tapis://lab', 'ann')
  expect([captured.fixture.systems[0].v3, captured.differences]).toMatchObject([settings, []])
})

test("on v2, a tree in a home is its user's, and nothing outside it is listed", async () => {
  const mock = createMock({ profile: 'service' })
  const { fixture } = await run(mock.fetch, 'agave://api.tacc.cloud/nryan/directory', 'nryan')
  expect(new Set(fixture.systems[0].items.map(({ owner }) => owner))).toEqual(new Set(['nryan']))
  const listed = mock.requests.list().filter(({ target }) => target.includes('/files/v2/'))
  expect(listed.filter(({ target }) => !target.includes('/nryan/directory'))).toEqual([])
})

test('on v2, where world is a GUEST, no owner or grant is invented', async () => {
  const mock = createMock({ profile: 'service', fixture: 'team' })
  const users = ['tenantadmin', 'rclemens']
  const { fixture } = await run(mock.fetch, 'agave://archive.readonly.example', 'nryan', { users })
  const { items } = fixture.systems[0]
  expect(items.filter(({ owner, grants }) => owner === 'tenantadmin' || grants)).toEqual([])
})

test('on v3, it says that a grant below a higher one is hidden, and how to remove it', async () => {
  const mock = createMock()
  const owner = createV3Client({
    baseUrl: 'http://localhost',
    token: 'nryan-token',
    fetch: mock.fetch,
  })
  const top = 'tapis://api.tacc.cloud/nryan/directory'
  await owner.grant(`${top}/sub`, 'rclemens', 'READ')
  await owner.grant(top, 'rclemens', 'MODIFY')
  const { fixture, unseen } = await run(mock.fetch, top, 'nryan', { users: ['rclemens'] })
  expect(JSON.stringify(fixture.systems[0].v3)).not.toContain('/sub')
  expect(unseen).toContainEqual(
    expect.stringMatching(/v3 hides.*member remove or revoke --recursive/),
  )
})

test('on v3, it names what the host refused, and says that the host was not captured', async () => {
  const { fetch } = createMock({ fixture: 'core-portal' })
  const { fixture, differences, unseen } = await run(fetch, 'tapis://portal.home', 'jdoe')
  expect(differences).toEqual([])
  expect(fixture.systems[0].v3).not.toHaveProperty('hostEnforces')
  expect(unseen).toContain('/nryan: its contents (403)')
  expect(unseen).toContainEqual(expect.stringContaining("The host's modes and ACLs"))
})

test.each([
  ['agave', 'world'],
  ['agave', '*'],
  ['tapis', '~public'],
  ['tapis', 'x'.repeat(300)],
])('on %s://, a name that cannot be one user is refused (%#)', async (scheme, name) => {
  const mock = createMock()
  const capturing = run(mock.fetch, `${scheme}://api.tacc.cloud/nryan`, 'nryan', { users: [name] })
  await expect(capturing).rejects.toThrow('cannot be one user')
  expect(mock.requests.list()).toEqual([])
})
