import { expect, test } from 'vitest'
import { createMock } from '../../../src/index.js'
import { reporters, runContract, v3Cases } from '../../../src/runner/index.js'
import { account, idsWith } from '../../support/contract.js'
import { cli, serveInProcess } from '../../support/processes.js'
import { STORES } from '../../support/stores.js'
import { world } from '../../support/v3.js'
import { FAULTS, V3_TARGET, wrongServer } from './wrong-servers.js'

const EVERYTHING = {
  stranger: account('asmith'),
  allowPublic: true,
  allowSystem: true,
  sequences: 8,
}
const run = (fetch, options = {}) => runContract({ ...V3_TARGET, fetch, ...options })
const trouble = ({ results }) =>
  results.filter(({ status }) => status === 'failed' || status === 'error')

test.each([
  ['a dynamic system', 'portal', {}, ['v3.enforcement.share-writing']],
  [
    'a static system, in its root',
    world,
    { system: 'api.tacc.cloud', dir: '/' },
    ['v3.surprise.v3'],
  ],
])(
  'it passes over HTTP on %s, and leaves the snapshot as it was',
  async (_name, fixture, place, skipped) => {
    const mock = createMock({ fixture })
    const before = mock.snapshot()
    const report = await run(undefined, {
      ...EVERYTHING,
      ...place,
      url: (await serveInProcess(mock)).url,
    })
    expect([trouble(report), report.outcome, idsWith(report, 'skipped'), mock.snapshot()]).toEqual([
      [],
      'passed',
      skipped,
      before,
    ])
  },
)

test('it passes on the data store', async () => {
  expect(
    (await run(STORES[1].create({ fixture: 'portal' }).fetch, { only: ['grant', 'move', 'share'] }))
      .outcome,
  ).toBe('passed')
})

test('by default it writes only in its scratch directory, and opens nothing to everyone', async () => {
  const mock = createMock({ fixture: 'portal' })
  const writes = []
  mock.onRequest(
    ({ method, target, body = '' }) => method !== 'GET' && writes.push({ target, body }),
  )
  await run(mock.fetch, { stranger: account('asmith'), sequences: 3 })
  const isSafe = ({ target, body }) => {
    const { path = decodeURIComponent(target), newPath = path } = JSON.parse(body || '{}')
    return (
      target.startsWith('/v3/files/') &&
      [path, newPath].every((each) => each.includes('/private/pems-contract-')) &&
      !/public/.test(target + body)
    )
  }
  expect([writes.length > 500, writes.filter((write) => !isSafe(write))]).toEqual([true, []])
})

test('a revoke that does not take is named as left over', async () => {
  const report = await run(wrongServer(FAULTS['a revoke is not stored']), { only: ['grant.read'] })
  expect([report.outcome, report.leftovers]).toEqual([
    'could-not-run',
    [expect.stringMatching(/grant to rclemens on .*a.txt is still there/)],
  ])
})

test('a server that has mended a surprise fails only that SHOULD', async () => {
  const lowering = (r) =>
    r.is('POST permissions') &&
    r.json.permission === 'READ' &&
    r.user === 'nryan' &&
    r.next({ method: 'DELETE', query: { username: r.json.username } }).then(() => r.next())
  const report = await run(wrongServer(lowering))
  expect(trouble(report)).toMatchObject([
    { id: 'v3.surprise.v4', level: 'SHOULD', difference: 'V4' },
  ])
  expect(reporters.text(report)).toMatch(
    /X-Tapis-Token: \$TAPIS_OWNER_TOKEN[\s\S]*Surprises that this server lacks.*V4/,
  )
})

test('with time to settle, it waits out a cache', async () => {
  const mock = createMock({ fixture: 'portal' })
  mock.faults.add({ preset: 'access-cache' })
  expect(
    (await run(mock.fetch, { only: ['revoke.one-grant'], signal: AbortSignal.timeout(500) }))
      .outcome,
  ).toBe('violated')
  const report = await run(mock.fetch, {
    only: ['revoke.one-grant'],
    settleMs: 70_000,
    onWait: () => mock.faults.clear(),
  })
  expect(report.results).toMatchObject([{ status: 'passed', lateMs: expect.any(Number) }])
})

test.each([
  [{ owner: account('rclemens'), grantee: account('jdoe') }, /belongs to "nryan".*owner/],
  [
    { grantee: account('asmith') },
    /cannot see the system.*grant 'tapis:\/\/portal.home.nryan' 'asmith' READ --system/,
  ],
  [{ dir: '/drafts' }, /already has MODIFY on \/drafts/],
  [{ dir: '/report.txt', grantee: account('jdoe') }, /already has a share/],
  [
    { system: 'portal.project.PRJ-1', dir: '/data' },
    /is shared with rclemens, which opens every path/,
  ],
  [{ system: 'nowhere' }, /no v3 system nowhere/],
  [{ dir: '/none' }, /cannot list \/none/],
  [{ grantee: { username: 'rclemens', token: 'stale' } }, /token of rclemens was refused/],
])('the preflight explains %j', async (options, problem) => {
  const mock = createMock({ fixture: 'portal' })
  expect(await run(mock.fetch, options)).toMatchObject({
    outcome: 'could-not-run',
    problem: expect.stringMatching(problem),
  })
  expect(mock.requests.list().filter(({ method }) => method !== 'GET')).toEqual([])
})

test('the command takes --api v3', async () => {
  expect(await cli(['contract', '--api', 'v3', '--only', 'V4,system'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/, v3\n13 passed/),
  })
  expect((await cli(['contract', '--api', 'v3', '--profile', 'service'])).code).toBe(2)
})

test('case ids are unique and permanent', async () => {
  const ids = v3Cases.map(({ id }) => id)
  expect(new Set(ids).size).toBe(ids.length)
  await expect(`${ids.sort().join('\n')}\n`).toMatchFileSnapshot('case-ids.txt')
})
