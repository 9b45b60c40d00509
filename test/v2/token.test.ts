import { afterEach, expect, test, vi } from 'vitest'
import { createMock, fixtures } from '../../src/index.js'
import { as } from '../support/api.js'
import { ask, login, refresh } from './sign-in.js'

afterEach(() => vi.useRealTimers())
const me = (mock, token) =>
  as(mock, '').send('GET', '/profiles/v2/me', undefined, { Authorization: `Bearer ${token}` })

test('an issued token expires and can be refreshed once; a fixture token lasts', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const mock = createMock()
  const first = (await login(mock)).json
  expect(first).toMatchObject({ scope: 'default', token_type: 'bearer', expires_in: 14_400 })
  expect((await me(mock, first.access_token)).result.username).toBe('nryan')

  vi.advanceTimersByTime(14_400_000)
  expect((await me(mock, first.access_token)).json.fault.message).toBe('Invalid Credentials')
  expect((await me(mock, 'nryan-token')).status).toBe(200)
  expect((await me(mock, (await refresh(mock, first)).json.access_token)).status).toBe(200)
  expect((await refresh(mock, first)).json).toEqual({ error: 'invalid_grant' })
  expect(JSON.stringify(mock.requests.list())).not.toMatch(
    new RegExp(`anything|${first.refresh_token}|${first.access_token}`),
  )
})

test("errors are OAuth's", async () => {
  const fixture = fixtures.default
  fixture.users[0].password = 'right'
  const mock = createMock({ fixture })
  expect((await login(mock, 'nryan', 'right')).status).toBe(200)
  expect(await login(mock, 'nryan', 'wrong')).toMatchObject({
    status: 400,
    json: { error: 'invalid_grant' },
  })
  expect(await login(mock, 'ghost')).toMatchObject({
    status: 400,
    json: { error: 'invalid_grant' },
  })
  expect(await ask(mock, {}, {})).toMatchObject({ status: 401, json: { error: 'invalid_client' } })
  expect((await ask(mock, { grant_type: 'magic' })).json.error).toBe('unsupported_grant_type')
  expect((await ask(mock, {})).json.error).toBe('invalid_request')
})

test('a reset ends the tokens of its own namespace alone', async () => {
  const mock = createMock()
  const [own, other] = [(await login(mock)).json, (await login(mock.namespace('w'))).json]
  mock.reset()
  expect((await me(mock, own.access_token)).status).toBe(401)
  expect((await me(mock, `${other.access_token}@w`)).status).toBe(200)
})

test('a refresh token is for its own client, and a password needs a username', async () => {
  const mock = createMock()
  const { refresh_token } = (await login(mock)).json
  const other = { Authorization: `Basic ${btoa('other:secret')}` }
  const stolen = await ask(mock, { grant_type: 'refresh_token', refresh_token }, other)
  expect(stolen.json).toEqual({ error: 'invalid_grant' })
  expect((await refresh(mock, { refresh_token })).status).toBe(200)
  expect((await ask(mock, { grant_type: 'password', password: 'p' })).json.error).toBe(
    'invalid_request',
  )
})
