import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { PERMISSIONS } from '../../src/client/index.js'
import { createMock } from '../../src/index.js'
import { as, PROFILES, storedGrants } from '../support/api.js'
import { world } from '../support/recordings.js'
import { at, clientOf } from './v2-client.js'

describe.each(PROFILES)('on the %s profile', (profile) => {
  test('a thorough drop clears the tree and nothing else, or says that it has not', async () => {
    const system = 'data.shared.example'
    const top = '/nryan/run1'
    const grant = fc.tuple(
      fc.constantFrom('/nryan', top, `${top}/out.csv`, `${top}/theirs.csv`),
      fc.constantFrom('rclemens', 'jdoe', 'nryan', 'ghost', 'public', 'world', '*'),
      fc.constantFrom(...PERMISSIONS, 'ALL', 'READ_WRITE'),
      fc.boolean(),
    )
    const callers = fc.constantFrom('nryan', 'jdoe', 'rclemens', 'tenantadmin')
    const property = fc.asyncProperty(
      fc.array(grant, { maxLength: 8 }),
      callers,
      async (grants, caller) => {
        const mock = createMock({ profile, fixture: world })
        for (const each of grants) await as(mock, 'tenantadmin', system).grant(...each)
        const above = storedGrants(mock, system)['/nryan']
        const report = await clientOf(mock, caller)
          .drop(at(top, system), { thorough: true })
          .catch((error) => error)
        if (report.status === 403) return
        const { '/nryan': aboveAfter, ...left } = storedGrants(mock, system)
        expect(aboveAfter).toEqual(above)
        for (const path of Object.keys(left))
          expect(report.leftovers.map((leftover) => leftover.path)).toContain(path)
        const isClearable =
          caller === 'tenantadmin' &&
          !above &&
          !grants.some(([, name]) => name === '*' || name === 'nryan')
        // Whoever owns an item keeps it.
        const others = report.leftovers.filter(({ path }) => !path.endsWith('theirs.csv'))
        if (isClearable) expect(others).toEqual([])
      },
    )
    await fc.assert(property, { seed: 6, numRuns: 400 })
  })
})
