import { expect, test } from 'vitest'
import { createMock, fixtures } from '../../../src/index.js'
import { cases, reporters, runContract } from '../../../src/runner/index.js'
import { as, DIR, storedGrants } from '../../support/api.js'
import { account, DEFAULT_TARGET, idsWith } from '../../support/contract.js'
import {
  behind,
  byPrefix,
  expiring,
  gateway,
  homeBelowRoot,
  lateRecords,
  lateReplica,
  latin1,
  spellings,
  throttled,
} from './imitation.js'

/** The default world, but on a system that an operator owns and an admin helps to run. */
function service(roles = { helper: 'ADMIN' }) {
  const fixture = fixtures.default
  fixture.users.push({ username: 'sysops' }, { username: 'jdoe' })
  Object.assign(fixture.systems[0], { owner: 'sysops', roles })
  fixture.systems[0].items.push({ path: '/nryan', type: 'dir', owner: 'nryan' })
  return createMock({ profile: 'service', fixture })
}
const run = (fetch, options = {}) => runContract({ ...DEFAULT_TARGET, fetch, ...options })
const EXISTING = { existingDir: DIR, existingFile: `${DIR}/a.txt` }

test('the imitated service fails exactly the cases about its true bugs', async () => {
  const mock = service()
  const before = mock.snapshot()
  const fetch = behind(
    mock,
    lateRecords(mock),
    byPrefix(mock),
    latin1,
    spellings,
    homeBelowRoot,
    gateway,
    throttled(300, 1000),
  )
  const everything = {
    system: 'API.tacc.cloud',
    stranger: account('jdoe'),
    allowPublic: true,
    sequences: 12,
  }
  const report = await run(fetch, everything)
  expect(idsWith(report, 'failed')).toEqual(['recursion.same-prefix', 'bug.b1', 'bug.b2', 'bug.b3'])
  expect(idsWith(report, 'skipped')).toEqual([
    'refusal.method',
    'path.accents',
    'path.slashes',
    'path.above-the-root',
  ])
  expect([idsWith(report, 'error'), report.problem, report.lagMs, mock.snapshot()]).toEqual([
    [],
    undefined,
    undefined,
    before,
  ])
  for (const reporter of ['text', 'junit', 'html'])
    expect(reporters[reporter](report)).toMatch(/bug B3: Deleting an item/)
})

test('only the cases about prefixes make a name that starts with that of a sibling, and none changes a role', async () => {
  const mock = service()
  const paths = new Set()
  mock.onChange(() => {
    for (const { path } of mock.snapshot().systems[0].items) paths.add(path)
  })
  const targets = []
  mock.onRequest(({ target, method }) => method !== 'GET' && targets.push(target))
  await run(mock.fetch, {
    only: cases.filter(({ bug }) => !bug).map(({ id }) => id),
    allowPublic: true,
  })
  const sorted = [...paths].sort()
  const clashes = sorted.filter((path) =>
    sorted.some((other) => other.startsWith(path) && /^[^/]/.test(other.slice(path.length))),
  )
  expect([clashes, targets.filter((target) => target.startsWith('/systems'))]).toEqual([['/'], []])
})

test('throttling slows the run, which says so and finishes', async () => {
  const mock = service()
  const waits = []
  const report = await run(behind(mock, throttled(30, 400)), {
    only: ['list'],
    onWait: (reason) => waits.push(reason),
  })
  expect([report.outcome, waits[0]]).toEqual(['passed', expect.stringContaining('throttling')])
})

test.each(['rclemens', 'nryan'])(
  'the expiry of the token of %s stops the run, and fails nothing',
  async (username) => {
    const report = await run(behind(service(), expiring(username, 200), gateway))
    expect(report).toMatchObject({
      outcome: 'could-not-run',
      problem: expect.stringMatching(`${username} stopped working`),
      counts: { failed: 0 },
    })
    expect(report.leftovers).toHaveLength(username === 'nryan' ? 1 : 0)
  },
)

test.each([
  [{ method: 'GET', status: 502, times: 1 }, 'passed'],
  [{ method: 'GET', status: 500, times: 1 }, 'passed'],
  [{ method: 'GET', expiredToken: true, times: 1 }, 'passed'],
  [{ method: 'GET', drop: true, times: 1 }, 'passed'],
  [{ method: 'POST', status: 504, applied: true, times: 1 }, 'passed'],
  [{ method: 'GET', status: 502 }, 'could-not-run'],
  [{ method: 'GET', status: 500 }, 'violated'],
])('%j in a case comes to %s', async (rule, outcome) => {
  const mock = service()
  mock.faults.add({
    ...rule,
    path: '/file.txt',
    ...(rule.method === 'GET' && { user: 'rclemens' }),
  })
  expect((await run(mock.fetch, { only: ['permission.read'] })).outcome).toBe(outcome)
  expect(mock.requests.list().some(({ faults }) => faults.length > 0)).toBe(true)
})

test('with time to settle, a late replica passes, and the report says that it was late', async () => {
  const mock = service()
  const report = await run(behind(mock, lateReplica(mock, 40)), {
    settleMs: 5000,
    sequences: 2,
    concurrency: 32,
  })
  expect([idsWith(report, 'failed'), report.outcome]).toEqual([[], 'passed'])
  expect(reporters.text(report)).toMatch(/late: a change took up to[\s\S]*Passed late/)
})

test('a write that a stale cache lets through is tried afresh, after the wait', async () => {
  const mock = service()
  let openUntil = 0
  const fetch = (url, init) => {
    if (init.method === 'DELETE' && url.includes('/pems/')) openUntil = Date.now() + 100
    const isStale = init.method === 'POST' && Date.now() < openUntil
    return mock.fetch(
      url,
      isStale
        ? { ...init, headers: { ...init.headers, Authorization: 'Bearer nryan-token' } }
        : init,
    )
  }
  expect((await run(fetch, { only: ['drop.everyone'], settleMs: 300 })).results).toMatchObject([
    { status: 'passed', lateMs: 300 },
  ])
})

test('with no time to settle the lag is named, and existing items are still put back', async () => {
  const mock = service()
  const report = await run(behind(mock, lateReplica(mock, 150)), {
    ...EXISTING,
    only: ['permission'],
  })
  expect(reporters.text(report)).toMatch(/A change showed .* late.*--settle/)
  expect([report.outcome, report.leftovers, storedGrants(mock)]).toEqual(['violated', [], {}])
})

test('existing items with no record are listed first, and only rows that may be grants keep drops from running', async () => {
  const mock = service({})
  const before = mock.snapshot()
  const report = await run(
    behind(mock, lateRecords(mock, new Set([DIR, `${DIR}/a.txt`]))),
    EXISTING,
  )
  expect([report.outcome, mock.snapshot()]).toEqual(['passed', before])
  expect(idsWith(report, 'passed')).toContain('drop.everyone')

  await as(mock, 'nryan').grant(DIR, 'jdoe', 'ALL', true)
  expect(
    idsWith(await run(mock.fetch, { ...EXISTING, only: ['drop.everyone'] }), 'skipped'),
  ).toEqual(['drop.everyone'])
})

test('the verdict says when little was checked', async () => {
  const text = reporters.text(await run(service().fetch, { existingDir: DIR }))
  expect(text).toMatch(new RegExp(`Contract kept.*only \\d of ${cases.length} cases ran`))
})

test.each([
  [{ owner: { username: 'nryan', token: 'Bearer nryan-token' } }, undefined],
  [
    {
      owner: { username: 'nryan', token: 'rclemens-token' },
      grantee: { username: 'rclemens', token: 'nryan-token' },
    },
    /swapped/,
  ],
  [{ system: 'Data.Team.Example' }, /spelt data.team.example/],
  [{ system: 'lab.private.example', dir: '/runs' }, /is private.*Use a public system/],
])('the preflight takes or explains %j', async (options, problem) => {
  const { fetch } = createMock({ profile: 'service', fixture: 'team' })
  const report = await run(fetch, { system: 'data.team.example', only: ['list.owner'], ...options })
  expect(report.problem).toEqual(problem && expect.stringMatching(problem))
})
