import { http } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test } from 'vitest'
import { createHandlers, persist } from '../../src/adapters/msw.js'
import { createMock } from '../../src/index.js'
import { as, DIR, FILE, storedGrants } from '../support/api.js'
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

test('persisted state opens again, and unreadable state is left alone', async () => {
  const saved = new Map()
  const storage = {
    getItem: (key) => saved.get(key) ?? null,
    setItem: (key, text) => saved.set(key, text),
  }
  const [first, second] = [createMock(), createMock()]
  persist(first, { storage })
  await as(first, 'nryan').grant(FILE, 'rclemens', 'READ')
  persist(second, { storage })
  expect(storedGrants(second)).toEqual({ [FILE]: ['rclemens READ'] })

  saved.set('old', '{"version":9}')
  expect(() => persist(createMock(), { storage, key: 'old' })).toThrow(/"old".*newer/)
  expect(saved.get('old')).toBe('{"version":9}')
})
