import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { RUNS, value } from './odd-values.js'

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
