import { expect, test } from 'vitest'
import { createMock, LIMITS } from '../../src/index.js'
import { reporters, runContract } from '../../src/runner/index.js'
import { as, PROFILES, storedGrants } from '../support/api.js'
import { account, DEFAULT_TARGET, idsWith } from '../support/contract.js'
import { serveInProcess } from '../support/processes.js'

const run = (options) => runContract({ ...DEFAULT_TARGET, only: ['list.directory'], ...options })
const answering = (respond) => serveInProcess({ fetch: async (request) => respond(request) })

test.each([
  [{ owner: { username: 'nryan', token: 'stale' } }, /token of nryan was refused/],
  [{ grantee: { username: 'rclemens', token: 'stale' } }, /token of rclemens was refused/],
  [{ grantee: { username: 'rclemens', token: 'jdoe-token' } }, /belongs to "jdoe"/],
  [{ system: 'nowhere' }, /system id 'nowhere'/],
  [{ dir: '/nryan/none' }, /has no \/nryan\/none/],
  [{ dir: '/rclemens' }, /nryan cannot read/],
  [{ dir: '/nryan/survey' }, /rclemens already has READ_WRITE/],
  [
    { dir: '/nryan/survey', owner: account('jdoe'), grantee: account('sysops'), profile: 'guide' },
    /jdoe cannot make a directory/,
  ],
  [
    { system: 'lab.private.example', dir: '/runs', grantee: account('asmith') },
    /asmith cannot see the system/,
  ],
])('the preflight explains %j', async (options, problem) => {
  const mock = createMock({ profile: options.profile ?? 'service', fixture: 'team' })
  const before = mock.snapshot()
  const report = await run({ system: 'data.team.example', fetch: mock.fetch, ...options })
  expect(report).toMatchObject({
    outcome: 'could-not-run',
    problem: expect.stringMatching(problem),
    results: [],
    leftovers: [],
  })
  expect(mock.snapshot()).toEqual(before)
})

test.each([
  ['an HTML page', () => new Response('<html>Sign in</html>'), /HTML page/],
  ['a huge answer', () => new Response(new Uint8Array(LIMITS.contractResponseBytes + 1)), /4 MB/],
  ['silence', () => new Promise(() => {}), /No answer came within/],
  [
    'an endless 429',
    () => new Response(null, { status: 429, headers: { 'Retry-After': '0' } }),
    /still busy/,
  ],
])('%s is "could not run"', async (name, respond, problem) => {
  const report = await run({
    url: (await answering(respond)).url,
    timeoutMs: name === 'silence' ? 50 : undefined,
  })
  expect(report).toMatchObject({
    outcome: 'could-not-run',
    problem: expect.stringMatching(problem),
  })
  expect(reporters.junit(report)).toContain('errors="1"')
})

test('a server that goes away ends the run early, and its leftovers are named', async () => {
  const mock = createMock()
  const { url } = await serveInProcess(mock)
  const report = await run({
    url,
    only: [],
    onResult: () => mock.faults.list().length || mock.faults.add({ drop: true }),
  })
  expect(report).toMatchObject({
    outcome: 'could-not-run',
    problem: expect.stringContaining('in a row'),
  })
  expect(report.leftovers).toEqual([
    expect.stringMatching(/\/nryan\/pems-contract-\w+ could not be deleted/),
  ])
})

test('what cannot be deleted is at least unshared', async () => {
  const mock = createMock()
  mock.faults.add({ method: 'DELETE', path: '/files/v2/media', status: 500 })
  const report = await run({ fetch: mock.fetch })
  expect([report.outcome, report.leftovers.length, storedGrants(mock)]).toEqual([
    'could-not-run',
    1,
    {},
  ])
})

test('a token follows no redirect', async () => {
  const reached = []
  const elsewhere = await answering((request) => reached.push(request) && new Response())
  const { url } = await answering(() => Response.redirect(`${elsewhere.url}/login`, 307))
  expect([(await run({ url })).problem, reached]).toEqual([
    expect.stringContaining('redirects'),
    [],
  ])
})

test('it waits as long as Retry-After says', async () => {
  const mock = createMock()
  mock.faults.add({ method: 'POST', status: 503, retryAfter: 1, times: 1 })
  let hasWaited = false
  const posts = []
  mock.onRequest(({ method, status }) => {
    if (method === 'POST') posts.push([status, hasWaited])
    if (status === 503)
      setTimeout(() => {
        hasWaited = true
      }, 900)
  })
  expect((await run({ fetch: mock.fetch })).outcome).toBe('passed')
  expect(posts).toEqual([
    [503, false],
    [201, true],
  ])
})

test.each(PROFILES)(
  'on %s it writes only to its scratch, opens nothing to everyone, and bounds its concurrency',
  async (profile) => {
    const mock = createMock({ profile })
    const seen = []
    mock.onRequest((request) => seen.push(request))
    let [active, most] = [0, 0]
    const fetch = (url, init) => {
      most = Math.max(most, ++active)
      return mock.fetch(url, init).finally(() => active--)
    }
    const report = await run({ fetch, only: [], sequences: 5, concurrency: 3 })
    const writes = seen.filter(({ method }) => method !== 'GET')
    expect(
      writes.filter(({ target, body }) => !`${target}${body}`.includes('pems-contract-')),
    ).toEqual([])
    expect(
      writes.filter(({ body = '' }) => /"(public|world|\*)"/.test(body) && !body.includes('NONE')),
    ).toEqual([])
    expect([most, idsWith(report, 'skipped')]).toEqual([
      3,
      expect.arrayContaining(['grant.passed-on', 'everyone.public']),
    ])
  },
)

test("no report holds a token, or a server's markup and control characters", async () => {
  const mock = createMock()
  const fetch = async (url, init) =>
    init.method === 'POST'
      ? new Response(`{"echo":"${init.headers.Authorization} <script>]]>\u001b[2J\u009b"}`, {
          status: 201,
        })
      : mock.fetch(url, init)
  const report = await run({ fetch })
  const texts = Object.fromEntries(
    Object.entries(reporters).map(([name, write]) => [name, write(report)]),
  )
  for (const text of Object.values(texts)) {
    expect(text).toContain('Bearer REDACTED')
    expect(text).toContain('$TAPIS_OWNER_TOKEN')
    expect(text).not.toMatch(/nryan-token|[^\P{Cc}\n]/u)
  }
  expect(texts.html + texts.junit).not.toMatch(/<script|]]>/)
  expect(JSON.parse(texts.json).counts.failed).toBe(1)
})

test('in existing mode, a grant that a faulty server loses is put back', async () => {
  const mock = createMock({ fixture: 'shared' })
  const before = mock.snapshot()
  const fetch = async (url, init) => {
    if (init.body?.includes('ALL')) await as(mock, 'nryan').drop('/nryan/picksumipsum.txt')
    return mock.fetch(url, init)
  }
  mock.restore({ ...before, users: [...before.users, { username: 'jdoe' }] })
  const report = await run({
    fetch,
    grantee: account('jdoe'),
    existingFile: '/nryan/picksumipsum.txt',
    only: ['grant.keeps-others'],
  })
  expect([report.outcome, mock.snapshot().systems]).toEqual(['violated', before.systems])
})
