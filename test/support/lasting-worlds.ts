import { join } from 'node:path'
import fc from 'fast-check'
import { expect } from 'vitest'
import { keepState } from '../../src/adapters/node/state-file.js'
import { persist } from '../../src/adapters/persist.js'
import { seededRandom } from '../../src/base/random.js'
import { createMock } from '../../src/index.js'
import { temporaryDirectory } from './processes.js'
import { everyAnswer, withoutTimes } from './same-world.js'
import { OPERATIONS, randomRequest, send } from './spec-requests.js'

/** Signing in leaves only tokens behind, which no saved world holds. */
const SIGN_IN = ['accounts', 'sign-in']

export const CHANGES = OPERATIONS.filter(
  ({ name, method, tag }) =>
    (method !== 'GET' && !SIGN_IN.includes(tag)) || name === 'v3 redeemLink',
)

/** These shut out most later changes, and so come less often. */
const DRASTIC = /deleteSystem|disableSystem|changeOwner|deleteFile|removeCredential/
/** Links need company to have an order. */
function weightOf({ name }) {
  if (name === 'v3 createLink') return 12
  return DRASTIC.test(name) ? 1 : 3
}

/** A step is an operation, and the seed from which its request is made. */
export const steps = (length) =>
  fc.array(
    fc.tuple(
      fc.oneof(
        ...CHANGES.map((each) => ({ arbitrary: fc.constant(each.name), weight: weightOf(each) })),
      ),
      fc.noShrink(fc.noBias(fc.nat())),
    ),
    { minLength: length / 2, maxLength: length, size: 'max' },
  )

/** Gives the names of the operations that succeeded. */
export async function takeSteps(mock, sequence) {
  const succeeded = new Set()
  for (const [name, seed] of sequence) {
    const operation = CHANGES.find((each) => each.name === name)
    const world = await (await mock.fetch('/__mock/state')).json()
    const { status } = await send(
      mock,
      operation,
      randomRequest(operation, world, seededRandom(seed)),
    )
    if (status < 300) succeeded.add(name)
  }
  return succeeded
}

/** Changes a world, brings it back in each way there is, and compares all that can be read. */
export async function expectLasting(options, sequence) {
  const file = join(temporaryDirectory(), 'state.json')
  const saved = new Map()
  const storage = { getItem: (key) => saved.get(key) ?? null, setItem: saved.set.bind(saved) }
  const onError = expect.unreachable
  let time = Date.parse('2026-03-01T09:30:00Z')
  const fresh = () => createMock({ ...options, now: () => time })

  const live = fresh()
  live.onRequest(() => {
    time += 250
  })
  const stopPersisting = persist(live, { storage, onError })
  const succeeded = await takeSteps(await keepState(live, file, onError), sequence)
  stopPersisting()

  const world = live.snapshot()
  const restored = createMock({ profile: options.profile, now: () => time })
  restored.restore(JSON.parse(JSON.stringify(world)))
  const restarted = fresh()
  await keepState(restarted, file, onError)
  const reloaded = fresh()
  persist(reloaded, { storage, onError })

  // Links expire, so the clock stands still from here on.
  const end = time
  live.onRequest(() => {
    time = end
  })
  const asker = world.users[sequence.length % world.users.length]
  const expected = await everyAnswer(live, world, asker)
  expectSameLines(await everyAnswer(restarted, world, asker), expected)
  expectSameLines(await everyAnswer(reloaded, world, asker), expected)
  const timeless = (await everyAnswer(restored, world, asker)).map(withoutTimes)
  expectSameLines(timeless, expected.map(withoutTimes))
  return succeeded
}

/** Shows the first difference alone, since a diff of thousands of lines takes minutes. */
export function expectSameLines(actual, expected) {
  const index = expected.findIndex((line, number) => line !== actual[number])
  expect([actual.length, actual[index]]).toEqual([expected.length, expected[index]])
}
