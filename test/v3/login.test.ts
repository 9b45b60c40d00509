import { describe, expect, test } from 'vitest'
import { persist } from '../../src/adapters/msw.js'
import { createMock, defineFixture, LIMITS } from '../../src/index.js'
import { CLIENT, logIn, stoppedClock, v3 } from '../support/v3.js'

const CALLBACK = 'https://portal.example/back'
const LONG_NAME = '😀'.repeat(LIMITS.usernameLength)
const fixture = {
  version: 1,
  tenant: 'designsafe',
  users: [
    { username: 'ada', password: 'hunter2' },
    { username: '<b>"ben' },
    { username: LONG_NAME },
  ],
  systems: [{ id: 'lab', owner: 'ada' }],
}
const ADA = { username: 'ada', password: 'hunter2' }

const start = (query = {}) =>
  `/v3/oauth2/authorize?${new URLSearchParams({ client_id: 'demo-client', response_type: 'code', redirect_uri: CALLBACK, ...query })}`
const codeFrom = async (mock, query = {}, form: object = ADA) =>
  (await logIn(mock, start(query), form)).searchParams.get('code')
const trade = (mock, code, { redirect_uri = CALLBACK, client = CLIENT } = {}) =>
  v3(mock, '', '')(
    'POST',
    'oauth2/tokens',
    new URLSearchParams({ grant_type: 'authorization_code', code, redirect_uri }),
    client,
  )
const claimsOf = (token) => JSON.parse(Buffer.from(token.split('.')[1], 'base64url').toString())
const statusWith = async (mock, token) => (await v3(mock, '', token)('GET', 'systems/lab')).status

describe('a code', () => {
  test('works once, and only for its client and callback', async () => {
    const mock = createMock({ fixture })
    const code = await codeFrom(mock)
    const other = { Authorization: `Basic ${btoa('other:key')}` }
    for (const wrong of [{ client: other }, { client: {} }, { redirect_uri: `${CALLBACK}/` }])
      expect((await trade(mock, code, wrong)).status).toBe(400)
    const { result } = await trade(mock, code)
    expect(claimsOf(result.access_token.access_token)).toMatchObject({
      sub: 'ada@designsafe',
      'tapis/grant_type': 'authorization_code',
      'tapis/client_id': 'demo-client',
      'tapis/redirect_uri': CALLBACK,
      'tapis/refresh_count': 0,
    })
    expect((await trade(mock, code)).json.message).toContain('has been used')
    await v3(mock, '', '')('GET', `oauth2/userinfo?code=${code}`)
    expect(JSON.stringify(mock.requests.list())).not.toMatch(new RegExp(`${code}|hunter2`))
  })

  test('expires, ends with a reset, and gives way to newer ones', async () => {
    const clock = stoppedClock()
    const mock = createMock({ fixture, now: clock.now })
    const late = await codeFrom(mock)
    clock.wait(600)
    expect((await trade(mock, late)).json.message).toContain('expired')
    const old = await codeFrom(mock)
    mock.reset()
    expect((await trade(mock, old)).status).toBe(400)
    const codes = []
    while (codes.length <= LIMITS.signInCodes) codes.push(await codeFrom(mock))
    expect([(await trade(mock, codes[0])).status, (await trade(mock, codes[1])).status]).toEqual([
      400, 200,
    ])
  })

  test('leads to a token for the namespace in which the user logged in', async () => {
    const mock = createMock({ fixture })
    const { result } = await trade(mock, await codeFrom(mock.namespace('w9')))
    const again = await v3(mock, '', '')(
      'POST',
      'oauth2/tokens',
      { grant_type: 'refresh_token', refresh_token: result.refresh_token.refresh_token },
      CLIENT,
    )
    const token = again.result.access_token.access_token
    expect(claimsOf(token)['tapis/refresh_count']).toBe(1)
    await v3(mock, '', token)('GET', 'systems/lab')
    await v3(mock, '', token)('GET', 'systems', undefined, { 'X-Mock-Namespace': 'other' })
    const lastTargets = ['w9', 'other'].map(
      (name) => mock.namespace(name).requests.list().at(-1).target,
    )
    expect(lastTargets).toEqual(['/v3/systems/lab', '/v3/systems'])
  })
})

test('tokens stay under 2,048 characters, however long the names', async () => {
  const mock = createMock({ fixture, publicUrl: `https://${'host.'.repeat(40)}example` })
  for (const length of [10, 300, 2000]) {
    const client_id = 'c'.repeat(length)
    const redirect_uri = `${CALLBACK}/${'p'.repeat(length)}`
    const code = await codeFrom(mock, { client_id, redirect_uri }, { as: LONG_NAME })
    const { result } = await trade(mock, code, {
      redirect_uri,
      client: { Authorization: `Basic ${btoa(`${client_id}:key`)}` },
    })
    const tokens = [result.access_token.access_token, result.refresh_token.refresh_token]
    expect(Math.max(...tokens.map((token) => token.length))).toBeLessThan(2048)
    expect((await v3(mock, '', tokens[0])('GET', 'oauth2/userinfo')).result.username).toBe(
      LONG_NAME,
    )
  }
})

test('the implicit flow puts a working token at the very end of the callback', async () => {
  const mock = createMock({ fixture })
  const { hash } = await logIn(
    mock,
    start({ response_type: 'token', redirect_uri: 'http://ui.example/#/oauth2' }),
    ADA,
  )
  const [, token] =
    /^#\/oauth2\?access_token=([^&]+)&state=None&expires_in=14400&token_type=Bearer$/.exec(hash)
  expect([claimsOf(token)['tapis/grant_type'], await statusWith(mock, token)]).toEqual([
    'implicit',
    200,
  ])
})

test("the client's texts stay text, in the page and in Location", async () => {
  const mock = createMock({ fixture })
  const nasty = '"><script>alert(1)</script>\r\nSet-Cookie: a=b&code=x#é'
  const query = {
    client_id: nasty,
    state: nasty,
    redirect_uri: `${CALLBACK}?a=${nasty.replace(/&.*/, '')}`,
  }
  const page = await (
    await mock.fetch((await mock.fetch(start(query))).headers.get('location'))
  ).text()
  expect(page).not.toMatch(/<script|<b>"ben/)
  expect(page).toMatch(/This is a mock.*name="as" value="&#60;b&#62;&#34;ben"/s)
  expect(page).not.toContain('name="as" value="ada"')
  const { searchParams } = await logIn(mock, start(query), ADA)
  expect([[...searchParams.keys()], searchParams.get('state')]).toEqual([
    ['a', 'code', 'state'],
    nasty,
  ])
})

test.each([
  { ...ADA, password: 'no' },
  { username: 'ada' },
  { as: 'ada', password: 'hunter2' },
  { username: 'nobody' },
  {},
])('logging in with %j gets the form again', async (form) => {
  const response = await createMock({ fixture }).fetch(start().replace('authorize', 'login'), {
    method: 'POST',
    body: new URLSearchParams(form),
  })
  expect([response.status, await response.text()]).toEqual([
    200,
    expect.stringMatching(/Invalid.*<form/s),
  ])
})

test.each([
  [start({ client_id: '' }), '"client_id" is required'],
  [start({ response_type: 'device_code' }), 'lacks the response_type'],
  [start({ redirect_uri: 'javascript:alert(1)' }), 'must be an http or https URL'],
  [start({ state: 's'.repeat(3000) }), 'longer than the limit'],
  ['/v3/oauth2/logout?redirect_url=data:,', 'must be an http or https URL'],
])('%s is refused, and not redirected', async (target, message) => {
  const response = await createMock({ fixture }).fetch(target)
  expect([response.status, (await response.json()).message]).toEqual([
    400,
    expect.stringContaining(message),
  ])
})

test('a revoked token ends, also after a reload, and logging out ends none', async () => {
  const stored = new Map()
  const storage = { getItem: (key) => stored.get(key) ?? null, setItem: stored.set.bind(stored) }
  const [mock, reloaded] = [createMock({ fixture }), createMock({ fixture })]
  persist(mock, { storage })
  const send = v3(mock, '', '')
  const { result } = await trade(mock, await codeFrom(mock))
  const [token, refresh_token] = [
    result.access_token.access_token,
    result.refresh_token.refresh_token,
  ]
  expect((await send('GET', 'oauth2/logout')).text).toContain('logged out')
  expect(await statusWith(mock, token)).toBe(200)
  for (const each of [token, refresh_token])
    expect((await send('POST', 'oauth2/tokens/revoke', { token: each })).status).toBe(200)
  persist(reloaded, { storage })
  expect([await statusWith(mock, token), await statusWith(reloaded, token)]).toEqual([401, 401])
  expect(
    (await send('POST', 'oauth2/tokens', { grant_type: 'refresh_token', refresh_token }, CLIENT))
      .status,
  ).toBe(400)
  expect((await send('POST', 'oauth2/tokens/revoke', { token: 'ada-token' })).status).toBe(400)
})

test("the fixture's tenant is in every answer, and in snapshots", async () => {
  const mock = createMock({ fixture })
  const ada = v3(mock, 'ada')
  const { result } = await ada('GET', 'oauth2/.well-known/oauth-authorization-server')
  expect((await (await mock.fetch(result.jwks_uri)).json()).result.tenant_id).toBe('designsafe')
  const answers = [
    await ada('POST', 'files/postits/lab/'),
    ...(await Promise.all(
      ['sites', 'tenants', 'systems/lab', 'files/permissions/lab/', 'oauth2/userinfo'].map(
        (target) => ada('GET', target),
      ),
    )),
  ]
  for (const { text } of answers)
    expect([text.includes('designsafe'), text.includes('tacc')]).toEqual([true, false])
  expect(mock.snapshot().tenant).toBe('designsafe')
  expect(() => defineFixture({ tenant: 'a b', users: [], systems: {} })).toThrow(/tenant: "a b"/)
})
