import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createMock, defineFixture } from '../../src/index.js'
import { byName, isWithin, parentOf, rebase } from '../../src/model/path.js'
import { as } from '../support/api.js'
import { v3 } from '../support/v3.js'

const fixture = defineFixture({
  users: ['ada', 'ben'],
  systems: { lab: { owner: 'ada', public: true } },
})

// Letters whose case depends on their neighbours, changes their length, or lies beyond 16 bits.
const ALPHABETS = ['Σσς1:οΟ', 'İiıI\u0307-', 'ßẞsS_ſ', 'KkKé\u0301e', '𐐀𐐨😀\uFB01研Z', 'ǅǄǆяЯא']
const namesIn = (alphabet) =>
  fc
    .string({ unit: fc.constantFrom(...alphabet), minLength: 1, maxLength: 3 })
    .map((name) => `${alphabet.at(-1)}${name}`)
const kindredNames = (count) =>
  fc
    .constantFrom(...ALPHABETS)
    .chain((alphabet) => fc.uniqueArray(namesIn(alphabet), { minLength: count, maxLength: count }))

test('the order of names is total', () => {
  const property = fc.property(kindredNames(12), (names) => {
    const sorted = names.toSorted(byName)
    const isInOrder = (a, index) =>
      sorted.slice(index + 1).every((b) => byName(a, b) < 0 && byName(b, a) > 0)
    expect(sorted.every(isInOrder), sorted.join(' ')).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test('after any makes, moves and deletes, listings and look-ups agree with a set of paths', async () => {
  const step = fc.tuple(
    fc.constantFrom('make', 'make', 'make', 'move', 'delete'),
    fc.nat(),
    fc.nat(),
    fc.nat(),
  )
  const steps = fc.noBias(fc.array(step, { minLength: 30, maxLength: 50 }))
  const property = fc.asyncProperty(kindredNames(16), steps, async (names, sequence) => {
    const mock = createMock({ fixture })
    const [send, inV2] = [v3(mock, 'ada'), as(mock, 'ada', 'lab')]
    let paths = new Set()
    const everThere = new Set()
    const listed = async () =>
      (await send('GET', 'files/ops/lab?recurse=true')).result.map(({ path }) => `/${path}`)

    for (const [action, which, where, name] of sequence) {
      const old = [...paths][which % paths.size]
      const parent = (where % 4 === 0 && [...paths][where % paths.size]) || ''
      const fresh = `${parent}/${names[name % names.length]}`
      if (action === 'make') {
        await send('POST', 'files/ops/lab', { path: fresh })
        paths.add(fresh)
      } else if (action === 'delete' && old) {
        await inV2.remove(old)
        paths = new Set([...paths].filter((path) => !isWithin(path, old)))
      } else if (old && !paths.has(fresh) && !isWithin(parentOf(fresh), old)) {
        await send('PUT', `files/ops/lab${encodeURI(old)}`, { operation: 'MOVE', newPath: fresh })
        paths = new Set(
          [...paths].map((path) => (isWithin(path, old) ? rebase(path, old, fresh) : path)),
        )
      }
      for (const path of paths) everThere.add(path)
    }

    const before = await listed()
    expect(before.toSorted()).toEqual([...paths].sort())
    for (const path of everThere)
      expect((await inV2.listing(path)).status, path).toBe(paths.has(path) ? 200 : 404)
    mock.restore(mock.snapshot())
    expect(await listed()).toEqual(before)
  })
  await fc.assert(property, { seed: 2, numRuns: 40 })
})

test('a delete among Greek names takes the right file, so that a recursive revoke reaches all', async () => {
  const mock = createMock({ fixture })
  const ada = as(mock, 'ada', 'lab')
  await ada.mkdir('/', 'd')
  for (const name of ['ΟΔΟΣ.txt', 'ΟΔΟΣ1.txt', 'οδος2.txt', 'ω.txt']) await ada.upload('/d', name)
  await ada.grant('/d', 'ben', 'READ', true)
  await ada.remove('/d/ΟΔΟΣ.txt')
  await ada.grant('/d', 'ben', 'NONE', true)
  const names = (await ada.listing('/d')).result.map(({ name }) => name)
  expect(names).toEqual(['.', 'ΟΔΟΣ1.txt', 'οδος2.txt', 'ω.txt'])
  expect((await as(mock, 'ben', 'lab').download('/d/ω.txt')).status).toBe(403)
})
