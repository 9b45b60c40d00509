import fc from 'fast-check'
import { expect, test } from 'vitest'
import { boundedSearch } from '../../src/base/bounded-regex.js'
import { createMock, defineFixture } from '../../src/index.js'
import { clientOf } from '../support/v3.js'

const search = (source) => boundedSearch(source, 1e6, (cause) => new Error(cause))

function listerOf(names) {
  const items = Object.fromEntries(names.map((name) => [`/${name}`, '']))
  const fixture = { users: ['ada'], systems: { lab: { owner: 'ada', items } } }
  const { files } = clientOf(createMock({ fixture: defineFixture(fixture) }), 'ada')
  return async (pattern) => (await files.list('tapis://lab/', { pattern })).map(({ name }) => name)
}

test('finds what the built-in engine finds, where Java agrees with it', () => {
  const { expression } = fc.letrec((tie) => ({
    atom: fc.constantFrom('a', 'b', '.', '[^a]', '\\d', '\\.', '😀', '^', '$', '\\b', '.*'),
    expression: fc.oneof(
      { maxDepth: 4 },
      tie('atom'),
      fc
        .tuple(tie('expression'), fc.constantFrom('', '', '|'), tie('expression'))
        .map((parts) => parts.join('')),
      fc
        .tuple(tie('expression'), fc.constantFrom('*', '+', '?', '{2}', '{1,2}?'))
        .map(([body, count]) => `(${body})${count}`),
      fc
        .tuple(fc.constantFrom('?=', '?!'), tie('expression'))
        .map(([kind, body]) => `(${kind}${body})`),
      fc
        .tuple(fc.constantFrom('?<=', '?<!'), tie('atom'), tie('atom'))
        .map((parts) => `(${parts.join('')})`),
    ),
  }))
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '1', '.', '-'), maxLength: 6 })
  fc.assert(
    fc.property(
      expression,
      text,
      (source, name) => search(source)(name) === new RegExp(source, 'u').test(name),
    ),
    { seed: 1, numRuns: 3000 },
  )
})

// Each expression, a name in which Java 17 finds it, and one in which it does not.
test.each([
  ['^[\\w-.]+$', 'a-b.txt', 'a b'],
  ['x\\[1]', 'x[1]', 'x1'],
  ['[]a]}', ']}', 'b}'],
  ['\\Qa.(\\E+$', 'a.((', 'ab('],
  ['\\A\\p{Alpha}+\\z', 'abc', 'é'],
  ['^\\p{IsGreek}\\pL', 'ωa', 'aω'],
  ['^[a-z&&[^aeiou]]+$', 'xyz', 'xaz'],
  ['^a*+[ab]', 'aab', 'aaa'],
  ['^(?>a+?)b', 'ab', 'aab'],
  ['a(?i:b)c|(?i)d', 'aBc', 'aBC'],
  ['(?i)é\\-b', 'é-B', 'É-b'],
  ['(?iu)é', 'É', 'e'],
  ['(?x) a \\. b # why', 'a.b', 'a . b'],
  ['(?<c>.)\\k<c>\\1', 'aaa', 'aab'],
  ['txt$', 'txt\n', 'txt\n\n'],
  ['\\bb', 'é b', 'éb'],
  ['(?<!\\.tar)\\.gz', 'a.gz', 'a.tar.gz'],
])('%s is read as Java reads it', (source, found, missed) => {
  expect([found, missed].map(search(source))).toEqual([true, false])
})

test.each([
  ['*.txt', 'nothing to repeat'],
  ['a{b}', 'starts no count'],
  ['[a', 'not closed'],
  ['a)', 'closes no group'],
  ['[z-a]', 'backwards'],
  ['\\y', 'escape \\y'],
  ['\\p{InGreek}', 'property {InGreek}'],
  ['(?P<n>a)', 'no group that Java knows'],
  ['(?<=(ab)*)c', 'greatest length'],
])('%s is refused with its cause', (source, cause) => {
  expect(() => search(source)).toThrow(cause)
})

test('a search of 5,000 long names, with the prefix in any case', async () => {
  const names = Array.from({ length: 5000 }, (_, n) => `${'run-'.repeat(20)}${n}.csv`)
  expect(await listerOf([...names, 'z.txt'])('REGEX:(.*)\\.txt$')).toEqual(['z.txt'])
})

const listLongName = listerOf([`${'a'.repeat(60)}!`])

test.each(['(a+)+$', '(a|a)*b', '(?=(a*)*b)'])('%s is answered', async (source) => {
  expect(await listLongName(`regex:${source}`)).toEqual([])
})

test.each([
  ['(a+)+\\1$', 'takes more than'],
  [`[${'\\W'.repeat(7000)}]`, 'has too many sets'],
  ['((((|){99}){99}){99}){99}b', 'nests or repeats'],
  [`(?iU)[${'\\W'.repeat(3000)}]`, 'has too many sets'],
])('hostile pattern %# cannot stall the server', async (source, cause) => {
  await expect(listLongName(`regex:${source}`)).rejects.toThrow(`cannot be used: it ${cause}`)
})
