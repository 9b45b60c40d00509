import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { path, piece, RUNS, value } from './odd-values.js'

const SYSTEM = 'portal.home.nryan'
const inUrl = fc.oneof(
  path.map(encodeURIComponent),
  path.map(encodeURI),
  fc.constantFrom('%', '%E9', '%ED%A0%80'),
)
const wellShaped = fc.oneof(
  fc.record({ username: value, permission: fc.constantFrom('READ', 'MODIFY') }),
  fc.record({ operation: fc.constantFrom('MOVE', 'COPY'), newPath: value }),
  fc.dictionary(fc.constantFrom('users', 'permissions', 'path', 'username', '__proto__'), value, {
    maxKeys: 2,
  }),
)
const request = fc.record({
  method: fc.constantFrom('GET', 'POST', 'POST', 'PUT', 'DELETE'),
  route: fc.constantFrom(
    ...[
      'permissions',
      'ops',
      'ops',
      'content',
      'share',
      'unshare',
      'share_public',
      'unshare_all',
    ].map((name) => `files/${name}/${SYSTEM}`),
    `systems/perms/${SYSTEM}/user`,
    `systems/share/${SYSTEM}`,
    'oauth2/tokens',
    'oauth2/profiles',
  ),
  rest: inUrl,
  query: fc.dictionary(
    fc.constantFrom('username', 'limit', 'offset', 'recurse', 'pattern', 'search'),
    piece,
    { maxKeys: 2 },
  ),
  body: fc.oneof(
    { weight: 4, arbitrary: wellShaped.map((each) => JSON.stringify(each)) },
    fc.string(),
    fc.uint8Array(),
  ),
})

test('any path, query and body gets an answer, and leaves a state that opens again', async () => {
  const statuses = new Set()
  await fc.assert(
    fc.asyncProperty(fc.array(request, { minLength: 8, maxLength: 8 }), async (requests) => {
      const mock = createMock({ fixture: 'portal' })
      for (const { method, route, rest, query, body } of requests) {
        const before = mock.snapshot()
        const { status } = await mock.fetch(`/v3/${route}/${rest}?${new URLSearchParams(query)}`, {
          method,
          headers: { 'X-Tapis-Token': 'nryan-token', 'Content-Type': 'application/json' },
          body: method === 'GET' ? undefined : body,
        })
        statuses.add(status)
        // As on the real service, a move that fails with 500 may have made directories first.
        if (method === 'GET' || (status >= 400 && !(method === 'PUT' && status === 500)))
          expect(mock.snapshot()).toEqual(before)
      }
      expect(createMock({ fixture: mock.snapshot() }).snapshot()).toEqual(mock.snapshot())
    }),
    RUNS,
  )
  expect([...statuses]).toEqual(expect.arrayContaining([200, 400, 404, 500]))
})
