// The suite must tell a fault of the server from one of the set-up, and say what it leaves behind.
import { afterEach, expect, test, vi } from 'vitest'
import { createMock, fixtures } from '../../../src/index.js'
import { reporters, runContract } from '../../../src/runner/index.js'
import { specFrom } from '../../../src/runner/suite/spec.js'
import { checkIsSafe } from '../../../src/runner/v3/guard.js'
import { account, DEFAULT_TARGET, idsWith } from '../../support/contract.js'
import { behind } from '../v2/imitation.js'
import { V3_TARGET } from './wrong-servers.js'

afterEach(() => vi.useRealTimers())

const WITH_SYSTEM = { stranger: account('asmith'), allowSystem: true }
const run = (fetch, options = {}) => runContract({ ...V3_TARGET, fetch, ...options })
const portal = () => createMock({ fixture: 'portal' })
const sentBy = (init, username) => init.headers['X-Tapis-Token'] === `${username}-token`
const asOwner = (init) => ({
  ...init,
  headers: { ...init.headers, 'X-Tapis-Token': 'nryan-token' },
})

/** Runs with a clock that skips each wait. */
async function runFast(fetch, options) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  const ticking = setInterval(() => vi.advanceTimersByTime(250), 5)
  return run(fetch, { timeoutMs: 1e9, ...options }).finally(() => clearInterval(ticking))
}

function withCredentials(credentials) {
  const fixture = fixtures.portal
  fixture.systems[0].v3.credentials = credentials
  return createMock({ fixture })
}

const hostDenies = (methods) => (next) => async (url, init) => {
  const response = await next(url, init)
  const reachesHost =
    response.ok && /files\/(ops|content)/.test(url) && methods.includes(init.method)
  if (!reachesHost || !sentBy(init, 'rclemens')) return response
  const body = { status: 'error', message: 'FILES_CLIENT_SSH_PERM_DENIED', version: '1.7.0' }
  return Response.json(body, { status: 403 })
}

test.each([
  ['has no credential', () => withCredentials([{ username: 'nryan' }]), [], /Store a working/],
  [
    'has a wrong credential',
    () => withCredentials([{ username: 'nryan' }, { username: 'rclemens', refused: true }]),
    [],
    /Store a working/,
  ],
  ['may not read', portal, [hostDenies(['GET'])], /list a directory.*default ACL/],
  ['may not write', portal, [hostDenies(['POST'])], /make a directory.*default ACL/],
])('the preflight finds a grantee who %s on the host', async (_, make, fronts, cure) => {
  const mock = make()
  const before = mock.snapshot()
  const { outcome, problem, results } = await run(behind(mock, ...fronts))
  expect([outcome, results, mock.snapshot()]).toEqual(['could-not-run', [], before])
  expect(problem).toMatch(cure)
})

test('a third account needs no credential', async () => {
  const mock = withCredentials([{ username: 'nryan' }, { username: 'rclemens' }])
  expect((await run(mock.fetch, { ...WITH_SYSTEM, only: ['system'] })).outcome).toBe('passed')
})

test('a server that shows a private system to everyone fails', async () => {
  const showing = (next) => (url, init) =>
    next(
      url,
      url.endsWith('/systems/portal.home.nryan') && sentBy(init, 'asmith') ? asOwner(init) : init,
    )
  const report = await runFast(behind(portal(), showing), {
    stranger: account('asmith'),
    only: ['system'],
  })
  expect(idsWith(report, 'failed')).toContain('v3.system.outsider')
  expect(reporters.text(report)).toContain('a tenant admin would look the same')
})

test('a server that hides the system from a holder of READ fails', async () => {
  const hiding = (next) => (url, init) => {
    const isHidden = url.endsWith('/systems/portal.home.nryan') && sentBy(init, 'rclemens')
    return next(url, isHidden ? { ...init, headers: { 'X-Tapis-Token': 'asmith-token' } } : init)
  }
  const report = await run(behind(portal(), hiding), { only: ['system'] })
  expect(idsWith(report, 'failed')).toEqual(['v3.system.grantee'])
})

test.each([
  ['a share of the system', '/systems/share/', 'system.share', 1],
  ['a grant', '-tree', 'grant.read', 0],
  ['a link', '/postits/', 'link.delete', 0],
])('%s that gets a 504, and lands 8 s later, is undone', async (_, route, only, named) => {
  const mock = portal()
  const before = mock.snapshot()
  let landed = 0
  const late = (next) => async (url, init) => {
    if (init.method !== 'POST' || !url.includes(route) || url.includes('/ops/'))
      return next(url, init)
    const send = () => next(url, { ...init, signal: undefined }).then(() => landed++)
    // A link needs its file, so it lands at once, and only its answer is lost.
    if (route === '/postits/') await send()
    else setTimeout(send, 8000)
    return new Response('', { status: 504 })
  }
  const report = await runFast(behind(mock, late), {
    ...WITH_SYSTEM,
    allowPublic: true,
    only: [only],
  })
  expect([landed, report.leftovers.length, mock.snapshot()]).toEqual([3, named, before])
})

test('it waits until a cache has forgotten the third account, or says that it has not', async () => {
  for (const [settleMs, leftovers] of [
    [70_000, []],
    [0, [expect.stringContaining('asmith can still read')]],
  ]) {
    const mock = portal()
    mock.faults.add({ preset: 'access-cache' })
    const report = await runFast(mock.fetch, { ...WITH_SYSTEM, settleMs, only: ['V2'] })
    expect(report.leftovers).toEqual(leftovers)
  }
})

test('the verdict says what was not checked, and which flag would check it', async () => {
  const report = await run(portal().fetch, { only: ['link.uses', 'system.share', 'grant.read'] })
  expect(reporters.text(report)).toContain(
    "Not checked: access for everyone (1 case; add --allow-public), the system's own shares and permissions (1 case; add --allow-system), a third account (1 case; add --stranger).",
  )
})

test.each(['createSystem', 'deleteSystem', 'changeOwner', 'shareSystemPublicly'])(
  'no case can send %s',
  (operation) => {
    expect(() => checkIsSafe({ operation }, '/scratch')).toThrow('never sends')
  },
)

test.each(['v2', 'v3'])('on %s, naming the generated sequences runs them', async (api) => {
  const { results } = await runContract({ api, only: ['sequences.generated'] })
  expect(results).toMatchObject([{ id: expect.stringContaining('sequences'), status: 'passed' }])
})

test('an indented error body is readable', async () => {
  const body = JSON.stringify({ status: 'error', message: 'No.', version: '1' }, null, '\t')
  const refusing = (next) => (url, init) =>
    init.method === 'DELETE' && url.includes('-tree') && url.includes('/pems/')
      ? new Response(body, { status: 403, headers: { 'Content-Type': 'application/json' } })
      : next(url, init)
  const fetch = behind(createMock(), refusing)
  const text = reporters.text(await runContract({ ...DEFAULT_TARGET, fetch, only: ['drop'] }))
  expect(text).toContain('|   "message": "No.",')
  expect(text).not.toContain('\\u00')
})

test('on v2, an entry with no permission may be called recursive', async () => {
  let flagged = 0
  const flagging = (next) => async (url, init) => {
    const response = await next(url, init)
    const text = (await response.text()).replace(
      /("read":false,"write":false,"execute":false},"recursive":)false/g,
      '$1true',
    )
    if (text.includes('"execute":false},"recursive":true') && text.includes('"read":false'))
      flagged++
    return new Response(text || null, response)
  }
  const fetch = behind(createMock({ profile: 'service' }), flagging)
  const report = await runContract({ ...DEFAULT_TARGET, fetch, only: ['recursion'] })
  expect([report.outcome, flagged > 0]).toEqual(['passed', true])
})

test('the look-up of the spec reads an inline response, and refuses an unknown route', () => {
  const content = { 'application/json': { schema: { type: 'array' } } }
  const spec = specFrom({ paths: { '/a/{id}': { get: { responses: { 200: { content } } } } } })
  const answer = { headers: new Headers({ 'Content-Type': 'application/json' }), body: {} }
  expect(() => spec.check(spec.schemasOf('/a/{id}', 'GET', 200), answer)).toThrow('must be array')
  expect(() => spec.schemasOf('/a/{ib}', 'GET', 200)).toThrow('The spec has no route /a/{ib}.')
})
