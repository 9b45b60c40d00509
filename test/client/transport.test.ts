import { expect, onTestFinished, test, vi } from 'vitest'
import { createListener } from '../../src/adapters/node/index.js'
import { ConnectionError, createClient, TapisError } from '../../src/client/index.js'
import { createMock } from '../../src/index.js'
import { FILE, storedGrants } from '../support/api.js'
import { serveWith } from '../support/processes.js'

const ITEM = `agave://api.tacc.cloud${FILE}`
const inProcess = (mock, options = {}) =>
  createClient({ baseUrl: 'http://localhost', token: 'nryan-token', fetch: mock.fetch, ...options })

test.each([
  [301, '', true],
  [302, '', true],
  [307, '', true],
  [303, '', false],
  [301, 'http://localhost:1', false],
])('a grant through a %i to "%s" takes effect (%s) or throws', async (status, origin, works) => {
  const mock = createMock()
  const listener = createListener(mock)
  const url = await serveWith((request, response) =>
    request.url.startsWith('/old')
      ? response.writeHead(status, { Location: origin + request.url.slice(4) }).end()
      : listener(request, response),
  )
  const client = createClient({ baseUrl: `${url}/old`, token: 'nryan-token' })
  const outcome = await client.grant(ITEM, 'rclemens', 'READ').catch((error) => error)
  expect(outcome instanceof TapisError).toBe(!works)
  expect(storedGrants(mock)).toEqual(works ? { [FILE]: ['rclemens READ'] } : {})
})

test.each([200, 500])('a %i whose body is cut is a ConnectionError', async (status) => {
  const baseUrl = await serveWith((_request, response) =>
    response.writeHead(status, { 'Content-Length': 99 }).write('[', () => response.destroy()),
  )
  const client = createClient({ baseUrl, token: 'token' })
  await expect(client.list(ITEM)).rejects.toBeInstanceOf(ConnectionError)
  await expect(client.files.download(ITEM)).rejects.toBeInstanceOf(ConnectionError)
})

test('a signal stops each kind of call with its reason', async () => {
  const mock = createMock()
  const client = inProcess(mock)
  mock.faults.add({ delayMs: 60_000 })
  const options = { signal: AbortSignal.timeout(20) }
  const outcomes = await Promise.allSettled([
    client.list(ITEM, options),
    client.show(ITEM, 'a', options),
    client.grant(ITEM, 'a', 'READ', options),
    client.drop(ITEM, { ...options, thorough: true }),
    client.tree(ITEM, options),
    client.files.upload(ITEM, 'a', 'a', options),
    client.files.downloadPublic(ITEM, options),
    client.profiles.list(options),
  ])
  expect(new Set(outcomes.map(({ reason }) => reason))).toEqual(new Set([options.signal.reason]))
})

test('a token function is asked each time, and a relative base URL follows the page', async () => {
  vi.stubGlobal('location', new URL('https://app.invalid/files/'))
  onTestFinished(() => vi.unstubAllGlobals())
  const users = ['nryan', 'rclemens']
  const client = inProcess(createMock(), {
    baseUrl: '/',
    token: async () => `${users.shift()}-token`,
  })
  expect((await client.show(ITEM, 'nryan'))._links.file.href).toMatch(
    /^https:\/\/app.invalid\/files\/v2/,
  )
  expect((await client.profiles.me()).username).toBe('rclemens')
})

test("a gateway's own page comes through, with Retry-After", async () => {
  const mock = createMock()
  const body = '<html>Bad gateway</html>'
  mock.faults.add({
    status: 502,
    body,
    headers: { 'content-type': 'text/html', 'Retry-After': '7' },
  })
  await expect(inProcess(mock).list(ITEM)).rejects.toMatchObject({
    status: 502,
    body,
    retryAfter: 7,
  })
  expect((await mock.fetch('/token')).headers.get('content-type')).toBe('text/html')
  for (const rule of [
    { drop: true, body },
    { status: 500, headers: { A: 'b\r\nC: d' } },
    { status: 500, headers: { 'Content-Length': '1' } },
  ])
    expect(() => mock.faults.add(rule)).toThrow('Invalid fault')
})
