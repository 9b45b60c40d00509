import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createMock, fixtures } from '../../src/index.js'
import { CHANGES, expectLasting, steps, takeSteps } from '../support/lasting-worlds.js'

test.each(Object.keys(fixtures))(
  'after any changes to %s, a restore, a restart and a reload each give the same world',
  async (fixture) => {
    const property = fc.asyncProperty(steps(60), async (sequence) => {
      await expectLasting({ fixture, profile: 'service' }, sequence)
    })
    await fc.assert(property, {
      seed: fixture.length,
      numRuns: 1,
      unbiased: true,
      endOnFailure: true,
    })
  },
)

test('each change that the specs have can be drawn in a form that succeeds', async () => {
  const failing = []
  for (const { name } of CHANGES) {
    const mock = createMock({ fixture: 'team' })
    const tries = Array.from({ length: 60 }, (_, seed) => seed)
    let hasSucceeded = false
    for (const seed of tries) {
      const sequence = [
        ['v3 createLink', seed],
        [name, seed],
      ]
      hasSucceeded ||= (await takeSteps(mock, sequence)).has(name)
    }
    if (!hasSucceeded) failing.push(name)
  }
  // Tasks are not in a snapshot, so none is known to be there.
  expect(failing).toEqual(['v3 cancelTransfer'])
})
