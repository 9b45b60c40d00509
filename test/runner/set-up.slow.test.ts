// A verdict is about the server that was named, and a faulty set-up or option never gets one.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createMock, fixtures } from '../../src/index.js'
import { reporters, runContract } from '../../src/runner/index.js'
import { DIR, FILE, PROFILES } from '../support/api.js'
import { account, DEFAULT_TARGET, TOKENS } from '../support/contract.js'
import { cli, ROOT, serveInProcess, start, temporaryDirectory } from '../support/processes.js'
import { behind, latin1 } from './v2/imitation.js'

const V3 = { ...DEFAULT_TARGET, api: 'v3', system: 'lab', dir: '/work' }
const SHARED = ['u:nryan:rwx', 'u:rclemens:rwx']
const WITH_STRANGER = { stranger: account('jdoe'), allowSystem: true }

/** A dynamic system whose host gives these ACL entries to whatever is made in /work. */
function host(entries, systemPermissions = {}) {
  const acl = ['u::rwx', 'g::rx', 'o::rx', ...entries].map((entry) => `d:${entry}`).join(',')
  const system = {
    id: 'lab',
    owner: 'nryan',
    items: [{ path: '/work', type: 'dir', owner: 'nryan', acl }],
    v3: {
      hostEnforces: true,
      effectiveUserId: `\${apiUserId}`,
      systemPermissions: { rclemens: ['READ'], ...systemPermissions },
    },
  }
  const users = ['nryan', 'rclemens', 'jdoe'].map((username) => ({ username }))
  return createMock({ fixture: { version: 1, users, systems: [system] } })
}

describe('on a host that enforces its modes', () => {
  test.each([
    [[], {}, /lets rclemens make a directory.*default ACL/],
    [['o::-'], {}, /lets rclemens list a directory/],
    [['u:rclemens:rwx', 'o::-'], {}, /lets nryan list a directory that rclemens made/],
    [['u:rclemens:rwx'], {}, /lets nryan write in a directory that rclemens made/],
    [SHARED, WITH_STRANGER, /lets jdoe make a directory/],
  ])('the preflight stops for the default ACL %j', async (entries, options, cause) => {
    const mock = host(entries)
    const before = mock.snapshot()
    const report = await runContract({ ...V3, ...options, fetch: mock.fetch, settleMs: 70_000 })
    expect(report).toMatchObject({ outcome: 'could-not-run', results: [], leftovers: [] })
    expect([report.problem, mock.snapshot()]).toEqual([expect.stringMatching(cause), before])
  })

  test('the command exits with 2 and the cause', async () => {
    const mock = host([])
    const before = mock.snapshot()
    const { url } = await serveInProcess(mock)
    const args = `--api v3 --url ${url} --system lab --dir /work --owner nryan --grantee rclemens`
    const { code, stdout } = await cli(['contract', ...args.split(' ')], { env: TOKENS })
    expect([code, stdout, mock.snapshot()]).toEqual([
      2,
      expect.stringContaining('host does not'),
      before,
    ])
  })

  test('the ACL that the preflight asks for is enough', async () => {
    const mock = host([...SHARED, 'u:jdoe:rwx'])
    const before = mock.snapshot()
    const options = { ...V3, ...WITH_STRANGER, allowPublic: true, sequences: 3 }
    const { results, outcome } = await runContract({ ...options, fetch: mock.fetch })
    const trouble = results.filter(({ status }) => status === 'failed' || status === 'error')
    expect([trouble, outcome]).toEqual([[], 'passed'])
    expect(mock.snapshot()).toEqual(before)
  })

  test('a stranger who holds EXECUTE is named as the cause of the skips', async () => {
    const { fetch } = host(SHARED, { jdoe: ['EXECUTE'] })
    const only = ['system.outsider', 'system.share']
    const text = reporters.text(
      await runContract({ ...V3, fetch, only, stranger: account('jdoe') }),
    )
    expect(text).toMatch(/Not checked: 2 cases .*jdoe has EXECUTE/)
    expect(text).not.toContain('add --')
  })
})

describe('names beyond latin1', () => {
  const isOther = (url) => url.includes('/pems/') && url.includes(encodeURIComponent('究'))
  const mixedUp = (url) => url.replace(encodeURIComponent('究'), encodeURIComponent('研'))
  const listsOther = (next) => (url, init) => next(isOther(url) ? mixedUp(url) : url, init)
  const opensOther = (next) => (url, init) =>
    isOther(url) && init.headers.Authorization.includes('rclemens')
      ? next(url, { ...init, headers: { Authorization: 'Bearer nryan-token' } })
      : next(url, init)
  const run = async (front) => {
    const fetch = behind(createMock({ profile: 'service' }), front)
    return (await runContract({ ...DEFAULT_TARGET, fetch, only: ['path.accents'] })).results[0]
  }

  test.each([listsOther, opensOther])('fail if one is taken for another: %o', async (front) => {
    expect((await run(front)).failure.message).toContain('likely cause is a latin1 database')
  })

  test('are skipped if they cannot be stored', async () => {
    expect((await run(latin1)).status).toBe('skipped')
  })
})

describe.each(PROFILES)('existing items on the %s profile', (profile) => {
  const run = (mock, options) =>
    runContract({ ...DEFAULT_TARGET, dir: undefined, fetch: mock.fetch, ...options })
  function withItem(item) {
    const fixture = fixtures.default
    fixture.users.push({ username: 'sysops' }, { username: 'jdoe' })
    fixture.systems[0].owner = 'sysops'
    fixture.systems[0].items.push({ type: 'file', ...item })
    return createMock({ profile, fixture })
  }
  const grant = (permission, recursive = false) => [{ username: 'nryan', permission, recursive }]

  test('nothing above them is asked about', async () => {
    const mock = withItem({ path: '/nryan', type: 'dir', owner: 'nryan' })
    const targets = []
    mock.onRequest(({ target }) => target.startsWith('/files/') && targets.push(target))
    const { problem, outcome } = await run(mock, { existingDir: DIR })
    expect([problem, outcome]).toEqual([undefined, 'passed'])
    const paths = targets.map((target) => decodeURIComponent(target).replaceAll('//', '/'))
    expect(paths.filter((path) => !path.includes(DIR))).toEqual([])
  })

  test.each([
    ['/nryan/theirs.txt', grant('READ_WRITE')],
    ['/lab/theirs.txt', grant('ALL')],
    // The service lists these two just as it lists an owner.
    ...(profile === 'service'
      ? [
          ['/lab/theirs.txt', grant('ALL', true)],
          ['/nryan/theirs.txt', [{ username: 'x', permission: 'READ' }]],
        ]
      : []),
  ])("someone else's %s with %j is refused", async (path, grants) => {
    const mock = withItem({ path, owner: 'jdoe', grants })
    const before = mock.snapshot()
    const { problem, results } = await run(mock, { existingFile: path })
    expect(problem).toContain(`nryan does not seem to own ${path}`)
    expect([results, mock.snapshot()]).toEqual([[], before])
  })

  test("the owner's own file outside their home is taken", async () => {
    const mock = withItem({ path: '/lab/mine.txt', owner: 'nryan' })
    const before = mock.snapshot()
    const { outcome } = await run(mock, { existingFile: '/lab/mine.txt', only: ['drop'] })
    expect([outcome, mock.snapshot()]).toEqual(['passed', before])
  })

  test.each([
    [{ existingFile: DIR }, 'is a directory'],
    [{ existingDir: FILE }, 'is a file'],
    [{ dir: FILE }, 'is a file'],
  ])('%j is of the wrong type', async (options, cause) => {
    expect((await run(createMock({ profile }), options)).problem).toContain(cause)
  })
})

test.each([
  ...[-5, 1.5, Number.NaN, Infinity, '3'].map((value) => ['sequences', value]),
  ...[0, -1, Number.NaN, Infinity, 2 ** 31].map((value) => ['timeoutMs', value]),
  ...[-1, Infinity, '5'].map((value) => ['settleMs', value]),
  ['concurrency', 0],
  ['seed', 0.5],
  ['api', 'v4'],
  ['profile', 'strict'],
  ['allowPublic', 'false'],
  ['only', 'list'],
  ['baseline', 'baseline.json'],
  ['url', ''],
])('%s: %s is refused', async (name, value) => {
  await expect(runContract({ [name]: value })).rejects.toThrow(`${name} must be`)
})

test.each([
  [{ baseUrl: 'http://127.0.0.1:2' }, 'Unknown option "baseUrl"'],
  [{ only: ['sequences'], sequences: 0 }, 'with 0 sequences'],
  ...['/work%', '/work%/a', '/work '].map((dir) => [
    { ...V3, dir, fetch: createMock().fetch },
    'ends in % or a space',
  ]),
])('%j is refused before the run', async (options, cause) => {
  await expect(runContract(options)).rejects.toThrow(cause)
})

test('describeContract fails when it would check nothing, or other cases than it names', async () => {
  const root = temporaryDirectory()
  const calls = {
    'sequences must be': '{ sequences: -5 }',
    'in the first argument':
      "{ only: ['list.owner'] }, () => ({ api: 'v3', only: ['grant.read'] })",
    'Every selected case was skipped': "{ only: ['everyone.public'], allowPublic: false }",
  }
  const adapter = JSON.stringify(join(ROOT, 'src/adapters/vitest.ts'))
  for (const [index, call] of Object.values(calls).entries()) {
    const text = `import { describeContract } from ${adapter}\ndescribeContract(${call})`
    writeFileSync(join(root, `${index}.test.js`), text)
  }
  const vitest = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run']
  const { code, stderr } = await start(process.execPath, vitest, { cwd: root }).ended
  expect(code).toBe(1)
  for (const message of Object.keys(calls))
    expect(stderr).toMatch(new RegExp(`Error.*: .*${message}`))
})

test('the clean-up pages links in a fixed order', async () => {
  const mock = host(SHARED)
  await runContract({ ...V3, fetch: mock.fetch, only: ['link.delete'], allowPublic: true })
  const pages = mock.requests.list().filter(({ target }) => /postits\?.*skip=/.test(target))
  expect(new Set(pages.map(({ target }) => /orderBy=(\w+)/.exec(target)?.[1]))).toEqual(
    new Set(['created']),
  )
})
