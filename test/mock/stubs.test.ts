import { setupServer } from 'msw/node'
import { describe, expect, test } from 'vitest'
import { createHandlers } from '../../src/adapters/msw.js'
import { createMock, fixtures } from '../../src/index.js'
import { STORES } from '../support/stores.js'
import { v3 } from '../support/v3.js'

const withStubs = (...stubs) => ({ ...fixtures.portal, stubs })

describe.each(STORES)('on the $store store', ({ create }) => {
  test('a stub answers what the mock lacks, is marked in the log, and hides no route', async () => {
    const fixture = withStubs(
      { method: 'GET', path: '/v3/jobs/*/status', status: 202, json: { done: false } },
      { method: 'PUT', path: '/v3/apps/*' },
      { method: 'GET', path: '*', json: 'anything' },
    )
    const mock = create({ fixture })
    const answers = []
    for (const [method, target] of [
      ['GET', 'jobs/a/b/status?x=1'],
      ['PUT', 'apps/a'],
      ['GET', 'systems/search'],
      ['GET', 'systems/nope'],
      ['POST', 'jobs/a/status'],
    ])
      answers.push(await v3(mock, 'nryan')(method, target))
    expect(answers.map(({ status }) => status)).toEqual([202, 200, 200, 404, 404])
    expect(answers.slice(0, 3).map(({ text }) => text)).toEqual([
      '{"done":false}',
      '',
      '"anything"',
    ])
    expect(mock.requests.list().map(({ stubbed }) => stubbed)).toEqual([
      true,
      true,
      true,
      undefined,
      undefined,
    ])
    expect((await mock.fetch('/__mock/nope')).status).toBe(404)
    expect(mock.snapshot().stubs).toEqual(fixture.stubs)
  })
})

test.each(['/v3/apps/a%20b', '/jobs/v2/1'])(
  'the 404 for %s shows a stub that answers it',
  async (path) => {
    const { message } = await (await createMock().fetch(path, { method: 'POST' })).json()
    const fixture = withStubs(JSON.parse(message.slice(message.indexOf('{'))))
    expect((await createMock({ fixture }).fetch(path, { method: 'POST' })).status).toBe(200)
  },
)

test("msw answers a stub outside the API's own prefixes", async () => {
  const mock = createMock({ fixture: withStubs({ method: 'GET', path: '/jobs/v2/*', json: [] }) })
  const server = setupServer(...createHandlers(mock, { baseUrl: 'http://127.0.0.1:9' }))
  server.listen({ onUnhandledRequest: 'error' })
  const text = await (await fetch('http://127.0.0.1:9/jobs/v2/1')).text()
  server.close()
  expect(text).toBe('[]')
})

test('a stub with a query is an error', () => {
  expect(() =>
    createMock({ fixture: withStubs({ method: 'GET', path: '/v3/apps?limit=1' }) }),
  ).toThrow(/stubs\[0\].path: .* no query/)
})
