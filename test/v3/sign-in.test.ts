import { createPublicKey, verify } from 'node:crypto'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createMock, fixtures } from '../../src/index.js'
import { cli, serve } from '../support/processes.js'
import { v3 } from '../support/v3.js'

function world(password = 'pw') {
  const fixture = fixtures.portal
  Object.assign(fixture.users[0], { token: 'secret-token', password })
  return fixture
}
const LOGIN = { grant_type: 'password', username: 'nryan', password: 'pw' }
const CLIENT = { Authorization: `Basic ${btoa('id:key')}` }
const mock = createMock({ fixture: world(), tokenLifetime: 600 })
const signIn = async (body = LOGIN, headers = {}) =>
  v3(mock, '')('POST', 'oauth2/tokens', body, headers)
const jwtOf = async () => (await signIn()).result.access_token.access_token
const part = (token, index) =>
  JSON.parse(Buffer.from(token.split('.')[index], 'base64url').toString())
const statusWith = async (token, server = mock) =>
  (await v3(server, '', token)('GET', 'systems')).status

test("a token is an RS256 JWT that verifies against the tenant's key, and is in no log", async () => {
  const { result, headers } = await signIn(new URLSearchParams(LOGIN))
  const token = result.access_token.access_token
  expect([headers.get('content-type'), result]).toEqual([
    'application/json',
    {
      access_token: {
        access_token: token,
        expires_in: 600,
        expires_at: expect.stringMatching(/\+00:00$/),
        jti: part(token, 1).jti,
      },
    },
  ])
  expect(part(token, 0)).toEqual({ alg: 'RS256', typ: 'JWT' })
  expect(part(token, 1)).toMatchObject({
    sub: 'nryan@tacc',
    iss: 'http://localhost/v3/tokens',
    'tapis/tenant_id': 'tacc',
    'tapis/username': 'nryan',
  })
  const key = createPublicKey((await v3(mock, '')('GET', 'tenants/tacc')).result.public_key)
  const end = token.lastIndexOf('.')
  expect(
    verify(
      'sha256',
      Buffer.from(token.slice(0, end)),
      key,
      Buffer.from(token.slice(end + 1), 'base64url'),
    ),
  ).toBe(true)

  expect((await v3(mock, '', `${token}@w1`)('GET', 'oauth2/userinfo')).result.username).toBe(
    'nryan',
  )
  expect(mock.namespaces()).toEqual(['w1'])
  await v3(mock, '', token)('GET', `systems?jwt=${token}`)
  expect(JSON.stringify(mock.requests.list())).not.toMatch(/eyJ|pw/)
})

test('a token outlives a restart with the same fixture, and expires on time', async () => {
  const token = await jwtOf()
  expect(await statusWith(token, createMock({ fixture: world() }))).toBe(200)
  expect(await statusWith(token, createMock({ fixture: world('other') }))).toBe(401)
  expect(await statusWith(token)).toBe(200)
  onTestFinished(() => vi.useRealTimers())
  vi.setSystemTime(part(token, 1).exp * 1000)
  expect((await v3(mock, '', token)('GET', 'systems')).text).toMatch(/^TAPIS_SECURITY_JWT_EXPIRED/)
})

test('no part of a token can be changed or made up', async () => {
  const token = await jwtOf()
  const [header, payload, signature] = token.split('.')
  const encoded = (value) => Buffer.from(JSON.stringify(value)).toString('base64url')
  const ofAnotherWorld = (
    await (
      await createMock({ fixture: 'portal' }).fetch('/__mock/tokens/nryan', { method: 'POST' })
    ).json()
  ).token
  for (const forged of [
    `${header}.${encoded({ ...part(token, 1), sub: 'jdoe@tacc' })}.${signature}`,
    `${header}.${encoded({ ...part(token, 1), exp: 2 ** 40 })}.${signature}`,
    `${encoded({ alg: 'none' })}.${payload}.${signature}`,
    `${header}.${payload}.${[...signature].reverse().join('')}`,
    `${header}.${payload}.`,
    ofAnotherWorld,
  ])
    expect(await statusWith(forged)).toBe(401)
})

test('a refresh needs the same client, and takes a stale X-Tapis-Token', async () => {
  const { refresh_token } = (await signIn(LOGIN, CLIENT)).result.refresh_token
  const refresh = (headers) => signIn({ grant_type: 'refresh_token', refresh_token }, headers)
  const { result } = await refresh({ ...CLIENT, 'X-Tapis-Token': 'stale' })
  expect([
    await statusWith(result.access_token.access_token),
    await statusWith(refresh_token),
  ]).toEqual([200, 401])
  for (const headers of [{}, { Authorization: `Basic ${btoa('id:other')}` }])
    expect((await refresh(headers)).status).toBe(400)
})

test('every error of signing in is a 400', async () => {
  const answers = await Promise.all([
    signIn({ ...LOGIN, password: 'wrong' }),
    signIn({ ...LOGIN, username: 'ghost' }),
    signIn({ grant_type: 'authorization_code' }),
    ...['oauth2/userinfo', 'tenants/dev', 'sites/other'].map((target) =>
      v3(mock, '', '')('GET', target),
    ),
    v3(mock, 'jdoe')('GET', 'oauth2/profiles/ghost'),
  ])
  for (const { status, json } of answers)
    expect([status, json]).toMatchObject([400, { status: 'error', result: null, metadata: {} }])
})

test('no key is made until one is needed', async () => {
  const generateKey = vi.spyOn(crypto.subtle, 'generateKey')
  onTestFinished(() => generateKey.mockRestore())
  const token = await jwtOf()
  generateKey.mockClear()
  const fresh = createMock({ fixture: world() })
  for (const target of ['systems', 'sites', 'oauth2/userinfo'])
    await v3(fresh, '', token)('GET', target)
  expect(generateKey).not.toHaveBeenCalled()
})

test('tapis-pems token prints one that the running mock accepts', async () => {
  const server = await serve(['--control-token', 'key'])
  const token = (username) =>
    cli(['token', username, '--url', server.url], { env: { TAPIS_CONTROL_TOKEN: 'key' } })
  expect(await statusWith((await token('nryan')).stdout.trim(), server)).toBe(200)
  expect(await token('ghost')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no user "ghost"'),
  })
})

test('a JWT selects the namespace that issued it, unless a header names another', async () => {
  const mock = createMock()
  const { token } = await (
    await mock.fetch('/__mock/tokens/nryan?namespace=w9', { method: 'POST' })
  ).json()
  await v3(mock, 'nryan', token)('GET', 'systems')
  await v3(mock, 'nryan', await mock.namespace('w8').token('nryan'))('GET', 'systems')
  await v3(mock, 'nryan', token)('GET', 'systems', undefined, { 'X-Mock-Namespace': 'w7' })
  const counts = ['', 'w9', 'w8', 'w7'].map((name) => mock.namespace(name).requests.list().length)
  expect(counts).toEqual([0, 1, 1, 1])
  mock.namespace('w9').reset()
  expect((await v3(mock, 'nryan', token)('GET', 'systems')).status).toBe(200)
})

test('the fault expiredToken answers as a real expiry does on each route', async () => {
  const mock = createMock()
  mock.faults.add({ expiredToken: true })
  const statusOf = async (route) => (await v3(mock, 'nryan')('GET', route)).status
  expect([await statusOf('oauth2/userinfo'), await statusOf('systems')]).toEqual([400, 401])
})
