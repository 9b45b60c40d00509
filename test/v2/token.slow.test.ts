import { afterEach, expect, test, vi } from 'vitest'
import { createMock, LIMITS } from '../../src/index.js'
import { login, refresh } from './sign-in.js'

afterEach(() => vi.useRealTimers())

test('at the limit a login is refused, until a token expires', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const mock = createMock()
  let last
  for (let count = 0; count < LIMITS.issuedTokens; count++) last = await login(mock)
  expect(await login(mock)).toMatchObject({
    status: 429,
    json: { error_description: expect.stringContaining('10000') },
  })
  expect((await refresh(mock, last.json)).status).toBe(200)
  vi.advanceTimersByTime(14_400_000)
  expect((await login(mock)).status).toBe(200)
})
