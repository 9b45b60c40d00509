import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadFixture } from '../../src/adapters/node/index.js'
import { createMock, fixtures, generateFixture } from '../../src/index.js'
import { as } from '../support/api.js'
import { cli, serve, serveInProcess, temporaryDirectory } from '../support/processes.js'
import { v3 } from '../support/v3.js'

const PLAN = '/ada/shared/plan.txt'
const statusOf = async (server, username, path = PLAN) =>
  (await v3(server, username)('GET', `files/content/lab${path}`)).status

async function check(name, text) {
  const cwd = temporaryDirectory()
  writeFileSync(join(cwd, name), typeof text === 'string' ? text : JSON.stringify(text, null, 1))
  return cli(['fixture', 'check', name], { cwd })
}

const lab = (system) => ({
  version: 1,
  users: [{ username: 'ada' }, { username: 'ben' }],
  systems: [{ id: 'lab', owner: 'ada', items: [{ path: '/data/a.txt' }], ...system }],
})

test.each(['world.yaml', 'world.json'])(
  'init writes %s, which does what its comments say',
  async (name) => {
    const cwd = temporaryDirectory()
    expect((await cli(['init', name], { cwd })).code).toBe(0)
    expect(await cli(['fixture', 'check', name], { cwd })).toMatchObject({ code: 0, stderr: '' })
    const text = readFileSync(join(cwd, name), 'utf8')
    expect(text.match(/^ *(#|\/\/) [A-Z]/gm)).toHaveLength(10)

    for (const profile of ['guide', 'service']) {
      const mock = createMock({ profile, fixture: await loadFixture(join(cwd, name)) })
      for (const [username, path, status] of [
        ['ben', PLAN, 200],
        ['ben', '/ada/private.txt', 403],
        ['cy', PLAN, 403],
      ]) {
        const inV2 = (await as(mock, username, 'lab').download(path)).status
        expect([inV2, await statusOf(mock, username, path)]).toEqual([status, status])
      }
    }

    writeFileSync(join(cwd, name), 'mine')
    expect(await cli(['init', name], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('exists already'),
    })
    expect(readFileSync(join(cwd, name), 'utf8')).toBe('mine')
  },
)

test('the loop: init, serve --watch, --as, reset, a broken save and a good one', async () => {
  const cwd = temporaryDirectory()
  await cli(['init'], { cwd })
  const file = join(cwd, 'world.yaml')
  const starter = readFileSync(file, 'utf8').replace(
    'username: ada',
    'username: ada\n    token: hush',
  )
  writeFileSync(file, starter)
  const server = await serve(['--fixture', 'world.yaml', '--watch'], { cwd })
  const run = (line) => cli([...line.split(' '), '--url', server.url])

  for (const line of [
    'grant tapis://lab/ada cy READ',
    'list agave://lab/ada',
    'capture tapis://lab',
  ])
    expect((await run(line)).stderr).toMatch(/--as USER, or set TAPIS_TOKEN/)
  expect((await run('list tapis://lab --as eve')).stderr).toContain('It has ada, ben, cy.')
  expect((await run('grant tapis://lab/ada cy READ --as ada')).code).toBe(0)
  expect(await statusOf(server, 'cy')).toBe(200)
  expect((await run('reset')).code).toBe(0)
  expect(await statusOf(server, 'cy')).toBe(403)

  writeFileSync(file, starter.replace('owner: ada', 'owner: eve'))
  await expect
    .poll(() => server.output.stderr, { timeout: 5000 })
    .toMatch(/"eve" is not one.*keeps its world/s)
  expect(await statusOf(server, 'ben')).toBe(200)

  // As many editors save.
  writeFileSync(`${file}.new`, starter.replace(/ben(?=\n +permission: READ\n$)/, 'cy'))
  renameSync(`${file}.new`, file)
  await server.waitFor(/Reloaded world.yaml/)
  await run('reset')
  expect([await statusOf(server, 'ben'), await statusOf(server, 'cy')]).toEqual([403, 200])
})

test.each([
  ['serve --watch', '--fixture FILE'],
  ['serve --watch --fixture a.yaml --state s.json', '--watch or --state'],
  ['init world.txt', '.yaml'],
  ['list tapis://lab --as ada --url https://tapis.invalid', 'Set TAPIS_TOKEN'],
])('%s is wrong usage', async (line, cause) => {
  const result = await cli(line.split(' '), { cwd: temporaryDirectory() })
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) })
})

const seen = { systemPermissions: { ben: ['READ'] } }
const granting = (path, username = 'ben') => ({
  ...seen,
  permissions: [{ path, username, permission: 'READ' }],
})

test.each([
  [granting('/data/'), 'Write "/data".'],
  [granting('./data'), 'Write "/data".'],
  [granting('tapis://lab/data'), 'Write "/data".'],
  [granting('/Data'), 'is not one of the items'],
  [granting('/data', 'bne'), 'is not one of the users'],
  [granting('/data', '~public'), 'only a share can be with everyone'],
  [{ shares: [{ path: '/data', username: 'ben' }] }, 'cannot see the system'],
  [{ systemShares: [{ username: '~PUBLIC' }] }, 'under the name "~public"'],
  [{ effectiveUserId: `$\{apiUserID}` }, 'the system is static'],
])('the v3 block %j loads, with a warning', async (block, cause) => {
  const { code, stderr } = await check('w.json', lab({ v3: block }))
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/^warning: w.json: systems\[0\].v3.*\n$/),
  ])
  expect(stderr).toContain(cause)
})

test.each(Object.keys(fixtures))('the bundled fixture %s has no warning', async (name) => {
  expect(await check('w.json', fixtures[name])).toMatchObject({ code: 0, stderr: '' })
})

test('three mistakes get three lines, each with its place', async () => {
  const items = [{ pth: '/a' }, { path: '/b', grants: [{ username: 'ben', permission: 'MODIFY' }] }]
  const { code, stderr } = await check('w.json', lab({ owner: 'eve', items }))
  expect([code, ...stderr.trimEnd().split('\n')]).toEqual([
    1,
    expect.stringMatching(/^w.json:\d+:\d+: systems\[0\].items\[0\].pth: is not a known key/),
    expect.stringMatching(
      /^w.json:\d+:\d+: .*permission: .*MODIFY belongs in the system's "v3" block/,
    ),
    expect.stringMatching(/^w.json:\d+:\d+: systems\[0\].owner: "eve" is not one of the users/),
  ])
})

test('a script is not called invalid JSON', async () => {
  expect((await check('w.ts', 'export default {}')).stderr).toContain('this is a script')
})

test("explain and the 403 point from v2's fields to the v3 block", async () => {
  const open = createMock({ fixture: lab({ public: true }) })
  expect(open.explain('tapis://lab/data', 'ben').reasons.join(' ')).toContain('no "v3" block')
  const items = [{ path: '/data', type: 'dir', grants: [{ username: 'ben', permission: 'READ' }] }]
  const mock = createMock({ fixture: lab({ items }) })
  const refusal = await v3(mock, 'ben')('GET', 'files/ops/lab/data')
  for (const text of [
    refusal.json.message,
    mock.explain('tapis://lab/data', 'ben').reasons.join(' '),
  ])
    expect(text).toMatch(/counts only in v2.*"v3" block/)
})

test('a realistic world has sizes, dates and sharing in v3, and the plain one is as it was', async () => {
  const { stdout } = await cli(['fixture', 'generate', '300', '--realistic'])
  expect(await check('w.json', stdout)).toMatchObject({ code: 0, stderr: '' })
  const fixture = JSON.parse(stdout)
  const mock = createMock({ fixture })
  const list = (username, path) => v3(mock, username)('GET', `files/ops/api.tacc.cloud${path}`)
  const { result } = await list('nryan', '/nryan')
  for (const field of ['size', 'lastModified'])
    expect(new Set(result.map((entry) => entry[field])).size).toBeGreaterThan(10)
  const [{ username, path }] = fixture.systems[0].v3.shares
  expect([(await list(username, path)).status, (await list(username, '/nryan')).status]).toEqual([
    200, 403,
  ])
  expect(generateFixture({ items: 300 }).systems[0].v3).toBeUndefined()
})

test('the log has the time, and the message and item of a refusal', async () => {
  const mock = createMock({ fixture: 'portal', now: () => Date.UTC(2026, 2, 1) })
  const server = await serveInProcess(mock)
  await v3(server, 'jdoe')('POST', 'files/ops/portal.home.nryan', { path: '/private/new' })
  await as(server, 'jdoe', 'portal.home.nryan').get('/private', '?naked=true')
  await as(server, 'nobody').get('/')
  await v3(server, 'jdoe')('DELETE', 'files/permissions/portal.home.nryan/drafts?username=rclemens')
  expect(mock.requests.list()).toMatchObject([
    {
      time: '2026-03-01T00:00:00.000Z',
      message: expect.stringContaining('jdoe lacks MODIFY'),
      address: 'tapis://portal.home.nryan/private/new',
    },
    { message: expect.stringMatching(/\w/), address: 'agave://portal.home.nryan/private' },
    { status: 401, message: 'The access token is unknown or has expired.' },
    { status: 403, address: 'tapis://portal.home.nryan/drafts' },
  ])
})
