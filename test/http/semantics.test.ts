import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { as, DIR, FILE, storedGrants, urlOf } from '../support/api.js'
import { serveInProcess } from '../support/processes.js'

const GRANT = '{"username":"rclemens","permission":"READ"}'
const headers = { Authorization: 'Bearer nryan-token', 'Content-Type': 'application/json' }

describe.each([
  ['in process', async (mock) => mock],
  ['over HTTP', serveInProcess],
  [
    'over HTTP through a wrapper',
    (mock) => serveInProcess({ fetch: (request) => mock.fetch(request) }),
  ],
])('%s', (_name, reach) => {
  test('HEAD is GET without the body, on every route', async () => {
    const owner = as(await reach(createMock()), 'nryan')
    await owner.upload(DIR, 'é.txt', 'é')
    const routes = ['media', 'pems', 'listings'].map((route) => urlOf(route, `${DIR}/é.txt`))
    for (const path of [...routes, urlOf('pems', '/é'), '/profiles/v2/me', '/__mock/health']) {
      const [get, head] = [await owner.send('GET', path), await owner.send('HEAD', path)]
      expect([head.status, head.text], path).toEqual([get.status, ''])
      for (const answer of [get, head])
        expect(answer.headers.get('content-length')).toBe(`${get.bytes.length}`)
    }
    expect((await owner.drop(FILE)).headers.has('content-length')).toBe(false)
  })

  test.each([
    ['GET', { Range: 'bytes=0-4' }, 206, 5],
    ['GET', { Range: 'bytes=0-4,99-' }, 206, 5],
    ['GET', { Range: 'bytes=0-1,4-5' }, 200, 28],
    ['GET', { Range: 'lines=1-2' }, 200, 28],
    ['GET', { Range: 'bytes=0-4', 'If-Range': '"stale"' }, 200, 28],
    ['HEAD', { Range: 'bytes=0-4' }, 200, 28],
  ])('%s with %o gets %i', async (method, more, status, length) => {
    const answer = await as(await reach(createMock()), 'nryan').send(
      method,
      urlOf('media', FILE),
      undefined,
      more,
    )
    expect([answer.status, answer.headers.get('content-length')]).toEqual([status, `${length}`])
  })

  test.each(['gzip', 'br'])('a body in %s gets a 415 that names it', async (encoding) => {
    const owner = as(await reach(createMock()), 'nryan')
    for (const path of [urlOf('pems', FILE), urlOf('media', DIR), '/__mock/faults']) {
      const answer = await owner.send('POST', path, gzipSync(GRANT), {
        'Content-Encoding': encoding,
      })
      expect([answer.status, answer.json.message]).toEqual([415, expect.stringContaining(encoding)])
    }
  })
})

test('a request with no stream, as in Firefox, is read and stays bounded', async () => {
  const mock = createMock()
  const send = (body) => {
    const request = new Request(`http://localhost${urlOf('pems', FILE)}`, {
      method: 'POST',
      headers,
      body,
    })
    const { url, method } = request
    return mock.fetch({
      url,
      method,
      headers: request.headers,
      arrayBuffer: () => request.arrayBuffer(),
    })
  }
  expect((await send(GRANT)).status).toBe(201)
  expect((await send(GRANT + ' '.repeat(70_000))).status).toBe(413)
})

test('an aborted request rejects, and changes nothing', async () => {
  const mock = createMock({ fixture: 'shared' })
  const before = storedGrants(mock)
  const signal = AbortSignal.abort()
  const url = `http://localhost${urlOf('pems', FILE)}`
  const midway = new AbortController()
  const attempts = [
    mock.fetch(url, { method: 'DELETE', headers, signal }),
    mock.fetch(new Request(url, { method: 'POST', headers, body: GRANT, signal })),
    mock.fetch('/__mock/faults', { method: 'POST', body: '{"status":500}', signal }),
    mock.fetch(url, { method: 'POST', headers, body: new ReadableStream(), signal: midway.signal }),
  ]
  midway.abort()
  expect((await Promise.allSettled(attempts)).map(({ reason }) => reason?.name)).toEqual(
    Array(4).fill('AbortError'),
  )
  expect([storedGrants(mock), mock.faults.list()]).toEqual([before, []])
})
