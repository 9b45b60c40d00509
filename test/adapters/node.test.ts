import { once } from 'node:events'
import { get } from 'node:http'
import { connect } from 'node:net'
import request from 'supertest'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createListener } from '../../src/adapters/node/index.js'
import { createMock } from '../../src/index.js'
import { FILE, storedGrants, urlOf } from '../support/api.js'
import { serveInProcess } from '../support/processes.js'

const serving = (options?, mock = createMock()) => request(createListener(mock, options))

test('it serves health, the spec and the console, and leaves the globals alone', async () => {
  const before = [Request, Response]
  await serving().get('/__mock/health').expect(200, { status: 'ok', profile: 'guide' })
  expect((await serving().get('/openapi.yaml').buffer().expect(200)).text).toMatch(/^openapi: 3.1/)
  await serving()
    .get('/')
    .expect('Content-Type', /html/)
    .expect('Content-Security-Policy', /frame-ancestors 'none'/)
  await serving().head('/').expect(200)
  await serving().get('/package.json').expect(404)
  expect([Request, Response]).toEqual(before)
})

test.each([
  ['/files/v2/pems/system/api.tacc.cloud/nryan/directory/../picksumipsum.txt', 200],
  ['/files/v2/pems/system/api.tacc.cloud/./nryan', 200],
  ['/files/v2/pems/system/api.tacc.cloud/../../nryan', 404],
  ['/files/v2/pems/system/api.tacc.cloud/%2e%2E/tacc.work.taccuser', 404],
  ['/files/v2/pems/../../../__mock/state', 404],
  ['/files/v2/pems/nryan\\directory', 404],
])('the raw path %s gets %i', async (path, status) => {
  const { port } = new URL((await serveInProcess(createMock())).url)
  const [response] = await once(
    get({ host: '127.0.0.1', port, path, headers: { Authorization: 'Bearer nryan-token' } }),
    'response',
  )
  expect(response.statusCode).toBe(status)
})

test.each([
  ['http://localhost:5173', [], true],
  ['http://[::1]:3000', [], true],
  ['https://app.example', [], false],
  ['http://localhost.app.example', [], false],
  ['null', [], false],
  ['https://app.example', ['https://app.example/'], true],
  ['https://app.example', ['*'], true],
])(
  'a preflight from %s with --cors-origin %j is allowed: %s',
  async (Origin, corsOrigins, isAllowed) => {
    const asked = {
      Origin,
      'Access-Control-Request-Method': 'DELETE',
      'Access-Control-Request-Headers': 'authorization',
    }
    const { headers } = await serving({ corsOrigins })
      .options(urlOf('pems', FILE))
      .set(asked)
      .expect(204)
    expect(headers['access-control-allow-origin']).toBe(isAllowed ? Origin : undefined)
    expect(headers).toMatchObject({
      'access-control-allow-credentials': 'true',
      'access-control-allow-headers': 'authorization',
    })
  },
)

test('a page can read a refusal and the warning header', async () => {
  await serving()
    .get(urlOf('pems', FILE))
    .set('Origin', 'http://localhost:5173')
    .expect(401)
    .expect('Access-Control-Allow-Origin', 'http://localhost:5173')
    .expect('Access-Control-Expose-Headers', /X-Mock-Warning/)
})

test.each([
  [{ Origin: 'https://app.example' }, {}, 403],
  [{ Origin: 'https://app.example' }, { corsOrigins: ['*'] }, 403],
  [{ Origin: 'null' }, {}, 403],
  [{ 'Sec-Fetch-Site': 'cross-site' }, {}, 403],
  [{ Host: 'app.example', Origin: 'http://app.example' }, {}, 403],
  [{}, { controlToken: 'sesame' }, 401],
  [{ Authorization: 'Bearer nryan-token' }, { controlToken: 'sesame' }, 401],
  [{ Authorization: 'Bearer sesame' }, { controlToken: 'sesame' }, 200],
  [{ Origin: 'http://localhost:5173' }, {}, 200],
  [{ Origin: 'https://app.example' }, { corsOrigins: ['https://app.example'] }, 200],
])('a reset with %j on a server with %j gets %i', async (headers, options, status) => {
  const mock = createMock({ fixture: 'shared' })
  mock.restore(createMock().snapshot())
  await serving(options, mock).post('/__mock/reset').set(headers).expect(status)
  expect(FILE in storedGrants(mock)).toBe(status === 200)
})

test.each(['//__mock/state', '/%5F_mock/state', '/x/../__mock/state', '/__MOCK/state'])(
  '%s is no way around the guards',
  async (path) => {
    const { text } = await serving({ controlToken: 'sesame' }).get(path)
    expect(text).toMatch(/no route|CONTROL_TOKEN/)
  },
)

test('a server answers under fake timers, and a client that has finished sending', async () => {
  const { url } = await serveInProcess(createMock())
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const socket = connect(Number(new URL(url).port), '127.0.0.1')
  socket.end('GET /__mock/health HTTP/1.1\r\nHost: localhost\r\n\r\n')
  expect((await socket.toArray()).join('')).toMatch(/^HTTP\/1.1 200/)
})
