import { expect, test } from 'vitest'
import { createMock, defineFixture, generateFixture, LIMITS } from '../../src/index.js'
import { as, FILE } from '../support/api.js'

test('a copy counts against the limits before it starts', async () => {
  const big = defineFixture({
    users: ['nryan'],
    systems: {
      'api.tacc.cloud': {
        owner: 'nryan',
        items: { '/nryan/a': '', '/nryan/b': 'x'.repeat(33 * 2 ** 20) },
      },
    },
  })
  for (const fixture of [big, generateFixture({ items: 100_001 })]) {
    const owner = as(createMock({ fixture }), 'nryan')
    expect((await owner.put('/nryan', 'copy', '/twin')).status).toBe(413)
    expect((await owner.listing('/twin')).status).toBe(404)
  }
})

test('history keeps only the latest events', async () => {
  const owner = as(createMock(), 'nryan')
  await owner.mkdir('/nryan', 'early')
  for (let count = 0; count < LIMITS.historyEvents; count++) await owner.download(FILE)
  expect(await owner.history('/nryan/early')).toEqual([])
  expect(await owner.history(FILE)).toHaveLength(100)
})
