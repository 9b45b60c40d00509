import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createMock } from '../../src/index.js'

const SYSTEM = 'portal.home.nryan'
const RUNS = { seed: 17, numRuns: 400 }
const piece = fc.oneof(
  fc.constantFrom(
    'drafts',
    'report.txt',
    '..',
    '.',
    '',
    ' ',
    '%',
    '_',
    '\\',
    '__proto__',
    'openapi.json',
    '\0',
    '~public',
  ),
  fc.string({ unit: 'binary', maxLength: 6 }),
)
const path = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join('/'))
const inUrl = fc.oneof(
  path.map(encodeURIComponent),
  path.map(encodeURI),
  fc.constantFrom('%', '%E9', '%ED%A0%80'),
)
const value = fc.oneof(
  path,
  fc.constantFrom('READ', 'MODIFY', 'MOVE', 'COPY', 'jdoe', '\ud800'),
  fc.array(piece),
  fc.jsonValue({ maxDepth: 2 }),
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

test('a JWT with any part changed is refused, also once the real one has been seen', async () => {
  const mock = createMock()
  const body = new URLSearchParams('grant_type=password&username=nryan&password=x')
  const { result } = await (await mock.fetch('/v3/oauth2/tokens', { method: 'POST', body })).json()
  const real = result.access_token.access_token
  const statusWith = async (token) =>
    (await mock.fetch('/v3/systems', { headers: { 'X-Tapis-Token': token } })).status
  expect(await statusWith(real)).toBe(200)

  const [header, claims, signature] = real.split('.')
  const encoded = (json) => Buffer.from(JSON.stringify(json)).toString('base64url')
  const known = JSON.parse(Buffer.from(claims, 'base64url'))
  const forged = fc.oneof(
    fc
      .tuple(fc.nat(real.length - 2), fc.constantFrom(...'Aa0-.= '))
      .map(([at, character]) => real.slice(0, at) + character + real.slice(at + 1)),
    fc
      .tuple(fc.constantFrom(...Object.keys(known)), fc.oneof(value, fc.constant('rclemens@dev')))
      .map(([key, other]) => `${header}.${encoded({ ...known, [key]: other })}.${signature}`),
    fc.jsonValue().map((json) => `${header}.${encoded(json)}.${signature}`),
    fc.nat(real.length - 1).map((length) => real.slice(0, length)),
    fc.constant(`${encoded({ alg: 'none' })}.${claims}.`),
  )
  await fc.assert(
    fc.asyncProperty(
      forged.filter((token) => token !== real),
      async (token) => {
        expect(await statusWith(token)).toBe(401)
      },
    ),
    RUNS,
  )
})
