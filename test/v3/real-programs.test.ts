import { expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { CLIENT, clientOf, logIn, v3 } from '../support/v3.js'

const authorize = (callback) =>
  `/v3/oauth2/authorize?${new URLSearchParams({ client_id: 'a', response_type: 'code', redirect_uri: callback })}`

test.each(['authorize', 'authorize/'])(
  'behind a proxy, %s leads to the login page',
  async (route) => {
    const target = authorize('http://localhost/cb').replace('authorize', route)
    const location = (await createMock().fetch(target)).headers.get('location')
    expect(new URL(location, `https://proxy.example/tapis${target}`).href).toMatch(
      /^https:\/\/proxy.example\/tapis\/v3\/oauth2\/login\?client_id=a/,
    )
    expect((await createMock().fetch(location)).status).toBe(200)
  },
)

test.each([
  ['/#/cb?', '/#/cb?code='],
  ['/#/cb', '/#/cb?code='],
  ['/?a=1#/cb?b=2', '/?a=1#/cb?b=2&code='],
  ['/cb?', '/cb?code='],
  ['/cb?a=1&', '/cb?a=1&code='],
])('the callback %s gets %s', async (callback, start) => {
  const back = await logIn(createMock(), authorize(`http://localhost${callback}`), { as: 'nryan' })
  expect(back.href.replace(/code=.*/, 'code=')).toBe(`http://localhost${start}`)
})

test('a refresh token alone gets new tokens, which its client can still refresh', async () => {
  const mock = createMock()
  const send = v3(mock, '', '')
  const login = { grant_type: 'password', username: 'nryan', password: 'any' }
  const first = (await send('POST', 'oauth2/tokens', login, CLIENT)).result
  const refresh = (token) => send('PUT', 'tokens', { refresh_token: token })
  const second = (await refresh(first.refresh_token.refresh_token)).result
  const me = await v3(mock, '', second.access_token.access_token)('GET', 'oauth2/userinfo')
  expect(me.result.username).toBe('nryan')

  const { refresh_token } = second.refresh_token
  const again = { grant_type: 'refresh_token', refresh_token }
  expect((await send('POST', 'oauth2/tokens', again, CLIENT)).status).toBe(200)
  await send('POST', 'oauth2/tokens/revoke', { token: refresh_token })
  for (const bad of [refresh_token, first.access_token.access_token, 'nryan-token', ''])
    expect((await refresh(bad)).status).toBe(400)
  expect(JSON.stringify(mock.requests.list())).not.toContain('eyJ')
})

const SYSTEM = {
  id: 'made',
  systemType: 'LINUX',
  host: 'files.example',
  rootDir: '/data',
  defaultAuthnMethod: 'PASSWORD',
  canExec: false,
}

test('the client can put back what it got, with a change', async () => {
  const { systems } = clientOf(createMock(), 'nryan')
  await systems.create({
    ...SYSTEM,
    description: null,
    tags: ['old'],
    jobWorkingDir: `/w/\${owner}`,
  })
  const got = await systems.get('made')
  expect(got.jobWorkingDir).toBe('/w/nryan')
  await systems.replace('made', { ...got, notes: { title: 'Rivers' } })
  expect(await systems.get('made')).toEqual({
    ...got,
    notes: { title: 'Rivers' },
    updated: expect.any(String),
  })
})

test.each([
  ['POST', { ...SYSTEM, id: undefined }, 400, 'TAPIS_JSON_VALIDATION_ERROR "id" is required'],
  ['POST', { ...SYSTEM, host: undefined }, 400, 'TAPIS_JSON_VALIDATION_ERROR "host" is required'],
  ['POST', { ...SYSTEM, tags: null }, 400, 'TAPIS_JSON_VALIDATION_ERROR "tags"'],
  ['PATCH', { description: null }, 400, 'TAPIS_JSON_VALIDATION_ERROR "description"'],
  ['PUT', { ...SYSTEM, port: null }, 400, 'TAPIS_JSON_VALIDATION_ERROR "port"'],
  [
    'POST',
    {
      ...SYSTEM,
      rootDir: 'HOST_EVAL(HOME)',
      effectiveUserId: 'a',
      authnCredential: { password: 'wrong' },
    },
    500,
    'SYSAPI_CREATE_ERROR The host refuses',
  ],
])('%s with %j gets %i, and changes nothing', async (method, body, status, start) => {
  const mock = createMock()
  const before = mock.snapshot()
  const target = method === 'POST' ? 'systems?skipCredentialCheck=true' : 'systems/api.tacc.cloud'
  const answer = await v3(mock, 'nryan')(method, target, body)
  expect([answer.status, answer.json.message.slice(0, start.length)]).toEqual([status, start])
  expect(mock.snapshot()).toEqual(before)
})
