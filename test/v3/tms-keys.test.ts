import { expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { v3 } from '../support/v3.js'

const system = (id, effectiveUserId, defaultAuthnMethod) => ({
  id,
  owner: 'ada',
  v3: {
    effectiveUserId,
    defaultAuthnMethod,
    credentials: [],
    systemShares: [{ username: '~public' }],
  },
})
const fixture = {
  version: 1,
  users: [{ username: 'ada' }, { username: 'ben' }],
  systems: [
    system('tms', `\${apiUserId}`, 'TMS_KEYS'),
    system('static', 'ben', 'TMS_KEYS'),
    system('password', `\${apiUserId}`, 'PASSWORD'),
  ],
}

test('TMS keys let in their user alone, outlive a snapshot, and can be removed', async () => {
  const mock = createMock({ fixture })
  const ben = v3(mock, 'ben')
  const lists = async (send) => (await send('GET', 'files/ops/tms/')).status === 200
  const own = 'systems/credential/tms/user/ben'
  expect(await lists(ben)).toBe(false)
  expect((await ben('POST', `${own}?createTmsKeys=True`, {})).status).toBe(201)
  expect((await ben('POST', `${own}/check`)).status).toBe(200)
  expect(await lists(ben)).toBe(true)
  expect(await lists(v3(mock, 'ada'))).toBe(false)
  expect(await lists(v3(createMock({ fixture: mock.snapshot() }), 'ben'))).toBe(true)
  await ben('DELETE', own)
  expect(await lists(ben)).toBe(false)
})

test.each([
  ['static/user/ben?createTmsKeys=true', {}, 400, /TMS_KEYS_NOT_ALLOWED.*dynamic/],
  ['tms/user/ben?createTmsKeys=true', { loginUser: 'ada' }, 400, /TMS_KEYS_NOT_ALLOWED.*loginUser/],
  ['tms/user/ben?skipCredentialCheck=true', { password: 'p' }, 400, /TMS_KEYS_BAD_ARG/],
  ['tms/user/ben?createTmsKeys=false', {}, 400, /TMS_KEYS_BAD_ARG/],
  ['password/user/ben?createTmsKeys=true', {}, 401, /logs in by PASSWORD/],
  ['tms/user/ada?createTmsKeys=true', {}, 403, /UNAUTH/],
])('%s with %j is refused, and changes nothing', async (target, body, status, message) => {
  const mock = createMock({ fixture })
  const before = mock.snapshot()
  const answer = await v3(mock, 'ben')('POST', `systems/credential/${target}`, body)
  expect([answer.status, answer.json.message]).toEqual([status, expect.stringMatching(message)])
  expect(mock.snapshot()).toEqual(before)
})
