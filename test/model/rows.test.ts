import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Rows } from '../../src/model/rows.js'

test('rows come in one order, whichever of them came with the base and whenever', () => {
  const name = fc.constantFrom('a', 'b', 'c')
  const share = fc.record({
    kind: fc.constant('SHARE'),
    username: name,
    subject: name,
    grantor: name,
  })
  const shares = fc.array(share, { maxLength: 8 })
  const property = fc.property(shares, shares, shares, (shared, add, remove) => {
    const layered = new Rows(new Rows().change({ add: shared })).change({ add }).change({ remove })
    const flat = new Rows().change({ add: [...shared, ...add].reverse() }).change({ remove })
    const searches = (rows) => [rows.startingWith('SHARE'), [...rows.ofUser('SHARE', 'b')]]
    expect(searches(layered)).toEqual(searches(flat))
  })
  fc.assert(property, { seed: 1 })
})
