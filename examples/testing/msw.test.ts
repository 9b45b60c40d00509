import { setupServer } from 'msw/node'
import { createMock } from 'tapis-pems-kit'
import { createHandlers } from 'tapis-pems-kit/msw'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'

const mock = createMock({ fixture: 'shared' })
const server = setupServer(...createHandlers(mock))

beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterEach(() => mock.reset())
afterAll(() => server.close())

test('code that calls Tapis is answered in process', async () => {
  const response = await fetch('https://api.tacc.utexas.edu/files/v2/pems/nryan/picksumipsum.txt', {
    headers: { Authorization: 'Bearer rclemens-token' },
  })
  expect(await response.json()).toMatchObject([{ username: 'nryan' }, { username: 'rclemens' }])
})
