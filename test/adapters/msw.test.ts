import { http } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createHandlers } from '../../src/adapters/msw.js'
import { createMock, fixtures } from '../../src/index.js'
import { as, DIR, FILE } from '../support/api.js'
import { EXAMPLES, HOST } from '../support/guide.js'

/** Whatever the mock's handlers leave alone gets 418, so that nothing reaches the network. */
function intercept(mock, base, options?) {
  const server = setupServer(
    ...createHandlers(mock, options),
    http.all(/./, () => new Response(null, { status: 418 })),
  )
  server.listen()
  onTestFinished(() => server.close())
  return as({ fetch: (path, init) => fetch(base + path, init) }, 'nryan')
}

test.each([HOST, 'https://tacc.cloud'])(
  "the guide's requests to %s are answered in process",
  async (host) => {
    const owner = intercept(createMock({ publicUrl: HOST }), host)
    for (const [method, target, body, status, json] of EXAMPLES) {
      expect(await owner.send(method, `/files/v2/pems/${target}`, body)).toMatchObject({
        status,
        json,
      })
    }
  },
)

test('odd names, unknown routes and dropped connections stay with the mock', async () => {
  const mock = createMock()
  const owner = intercept(mock, 'http://app.invalid/api', { baseUrl: 'http://app.invalid/api/' })
  expect((await owner.upload(DIR, '100%.txt')).status).toBe(202)
  expect((await owner.grant(`${DIR}/100%.txt`, 'rclemens', 'READ')).status).toBe(201)
  const statusOf = async (path) => (await owner.send('GET', path)).status
  const paths = [
    '/files/v2/pems/100%.txt',
    '/files/v2/history/x',
    '/files/v2/pems',
    '//token',
    '/tokens',
    '/jobs/v2',
  ]
  expect(await Promise.all(paths.map(statusOf))).toEqual([400, 404, 200, 405, 418, 418])
  mock.faults.add({ drop: true })
  await expect(owner.get(FILE)).rejects.toThrow(TypeError)
})

test.each([{}, { publicUrl: 'https://public.invalid/tapis' }])(
  'with %o, no link leaves the mock',
  async (options) => {
    const owner = intercept(createMock(options), 'http://app.invalid/api', {
      baseUrl: 'http://app.invalid/api',
    })
    const answers = [await owner.listing(DIR), await owner.get(FILE), await owner.upload(DIR, 'x')]
    const links = answers.flatMap(({ text }) => [...text.matchAll(/"href":"(.*?)"/g)])
    expect(links.length).toBeGreaterThan(10)
    for (const [, href] of links) expect((await fetch(href)).status, href).not.toBe(418)
  },
)

test('the handlers answer a preflight, and add CORS headers', async () => {
  const owner = intercept(createMock(), HOST)
  const page = { Origin: 'http://app.invalid', Authorization: '' }
  for (const [method, status] of [
    ['OPTIONS', 204],
    ['GET', 401],
  ]) {
    const answer = await owner.send(method, '/files/v2/pems', undefined, page)
    expect([answer.status, answer.headers.get('access-control-allow-origin')]).toEqual([
      status,
      page.Origin,
    ])
  }
})

test('a v3 request that the handlers leave alone gets one warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
  onTestFinished(() => warn.mockRestore())
  const user = intercept(createMock(), 'https://tapis.example', {
    baseUrl: 'https://tapis.example',
  })
  for (const target of ['/v3/systems', '/v3/oauth2/userinfo'])
    expect((await user.send('GET', target)).status).toBe(418)
  expect(warn.mock.calls).toEqual([[expect.stringContaining("api: 'v3'")]])
})

const BASE = 'http://127.0.0.1:9/api'
const withStub = (path) => ({ ...fixtures.default, stubs: [{ method: 'GET', path, json: 1 }] })

test.each([
  ['*/status', '/jobs/v2/1/status'],
  ['/*.json', '/100%.json'],
  ['/job*', '/jobs'],
  ['/é b/*', '/é b/c'],
])('the stub %s answers %s, and nothing else', async (path, target) => {
  const user = intercept(createMock({ fixture: withStub(path) }), BASE, { baseUrl: BASE })
  const statuses = []
  for (const method of ['GET', 'HEAD', 'OPTIONS', 'DELETE'])
    statuses.push((await user.send(method, target)).status)
  statuses.push((await user.send('GET', '/apps/v2/other')).status)
  expect(statuses).toEqual([200, 200, 204, 418, 418])
})

test("the stubs are those of the request's namespace, as they are now", async () => {
  const mock = createMock()
  const user = intercept(mock, BASE, { baseUrl: BASE })
  const statusIn = async (name) =>
    (await user.send('GET', '/jobs', undefined, { 'X-Mock-Namespace': name })).status
  mock.namespace('a').restore(withStub('*'))
  expect([await statusIn('a'), await statusIn('b')]).toEqual([200, 418])
  mock.namespace('a').reset()
  expect(await statusIn('a')).toBe(418)
})

test('msw still hears of a request that no stub matches', async () => {
  const worker = createMock().namespace('worker')
  const server = setupServer(...createHandlers(worker, { baseUrl: BASE }))
  const unhandled = []
  server.listen({
    onUnhandledRequest({ url }) {
      unhandled.push(url)
      throw new Error('unhandled')
    },
  })
  onTestFinished(() => server.close())
  worker.restore(withStub('*/status'))
  expect(await (await fetch(`${BASE}/a/status`)).text()).toBe('1')
  await fetch(`${BASE}/a`).catch(() => undefined)
  expect(unhandled).toEqual([`${BASE}/a`])
})

test('beside a stub, a request gets 404 and does not reach the host', async () => {
  const user = intercept(createMock({ fixture: withStub('/jobs/v2/*') }), BASE, { baseUrl: BASE })
  expect((await user.send('POST', '/jobs/v2/1')).status).toBe(404)
  expect((await user.send('GET', '/apps/v2')).status).toBe(418)
})
