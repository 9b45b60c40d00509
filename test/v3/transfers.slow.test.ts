import { expect, test } from 'vitest'
import { createMock, generateFixture, LIMITS } from '../../src/index.js'
import { clientOf, v3 } from '../support/v3.js'

test('a transfer past a limit is refused whole, and old tasks give way', async () => {
  const mock = createMock({ fixture: generateFixture({ items: 1000 }) })
  const nryan = v3(mock, 'nryan')
  const element = (path) => ({
    sourceURI: 'tapis://api.tacc.cloud/nryan',
    destinationURI: `tapis://api.tacc.cloud/${path}`,
  })
  const elements = Array.from({ length: 201 }, (_, number) => element(number))
  expect((await nryan('POST', 'files/transfers', { elements })).status).toBe(413)
  expect((await nryan('GET', 'files/ops/api.tacc.cloud')).result).toHaveLength(1)

  const { transfers } = clientOf(mock, 'nryan')
  for (let count = 0; count <= LIMITS.transferTasks; count++)
    await transfers.create('tapis://api.tacc.cloud/a', 'tapis://api.tacc.cloud/b')
  expect((await transfers.list()).map(({ id }) => id).slice(-2)).toEqual([3, 2])
})
