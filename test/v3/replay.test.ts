import { unzipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { serveInProcess } from '../support/processes.js'
import { pattern } from '../support/recordings.js'
import { STORES } from '../support/stores.js'
import {
  exchanges,
  hostRecordings,
  hostWorld,
  lifeExchanges,
  lifeSequences,
  replayAll,
  rowsOf,
  sequences,
  settingsExchanges,
  stoppedClock,
  transferExchanges,
  transferSequences,
  world,
} from '../support/v3.js'

const transfers = [...transferExchanges, ...transferSequences]

test('the recordings are whole', () => {
  expect(exchanges.flatMap(({ steps }) => steps)).toHaveLength(265)
  expect(sequences.flatMap(({ steps }) => steps)).toHaveLength(3500)
  expect(lifeExchanges.flatMap(({ steps }) => steps)).toHaveLength(485)
  expect(lifeSequences.flatMap(({ steps }) => steps)).toHaveLength(2000)
  expect([...transfers, ...settingsExchanges].flatMap(({ steps }) => steps)).toHaveLength(795)
  expect(hostRecordings.flatMap(({ steps }) => steps)).toHaveLength(1161)
})

async function expectReplayed(server, steps, clock) {
  for await (const { index, step, answer } of replayAll(server, steps, clock.wait)) {
    const { status, json, text, bytes, headers } = answer
    const where = `step ${index}: ${JSON.stringify(step)}`
    expect(status, where).toBe(step.status)
    if (step.code || step.bare) expect(!json, where).toBe(!!step.bare)
    if (step.code) expect((json?.message ?? text).split(' ')[0], where).toBe(step.code)
    if (step.zip) expect(Object.keys(unzipSync(bytes)).sort(), where).toEqual(step.zip)
    else if ('text' in step) expect(text, where).toBe(step.text)
    else if (step.response)
      expect({ ...json, message: undefined }, where).toEqual(pattern(step.response))
    else if (step.entries)
      expect(
        json.result.map(({ type, path }) => `${type} ${path}`),
        where,
      ).toEqual(step.entries)
    else if (json) expect(json.result, where).toEqual(pattern(step.result ?? null))
    expect(Object.fromEntries(headers), where).toMatchObject(step.responseHeaders ?? {})
  }
}

const fromWorld = [
  ...exchanges,
  ...sequences,
  ...lifeExchanges,
  ...lifeSequences,
  ...transfers,
  ...settingsExchanges,
]
const recordings = [
  ...fromWorld.map((line) => ({ ...line, fixture: world })),
  ...hostRecordings.map((line) => ({ ...line, fixture: hostWorld })),
]

describe.each(STORES)('on the $store store', ({ create }) => {
  test.each(recordings)('$name', async ({ fixture, steps, state }) => {
    const clock = stoppedClock()
    const mock = create({ fixture, now: clock.now })
    await expectReplayed(mock, steps, clock)
    expect(rowsOf(mock)).toEqual(state)
    expect(createMock({ fixture: mock.snapshot() }).snapshot()).toEqual(mock.snapshot())
  })
})

// Whatever a snapshot left out would change a later answer.
test.each([...lifeExchanges, ...lifeSequences, ...settingsExchanges])(
  'restored before each step: $name',
  async ({ steps }) => {
    const clock = stoppedClock()
    const mock = createMock({ fixture: world, now: clock.now })
    const forgetful = {
      fetch(...request) {
        mock.restore(JSON.parse(JSON.stringify(mock.snapshot())))
        return mock.fetch(...request)
      },
    }
    await expectReplayed(forgetful, steps, clock)
  },
)

test('the scenarios give the same answers over HTTP', async () => {
  const clock = stoppedClock()
  const mock = createMock({ fixture: world, now: clock.now })
  const server = await serveInProcess(mock)
  for (const { steps } of [...exchanges, ...lifeExchanges]) {
    mock.reset()
    await expectReplayed(server, steps, clock)
  }
})
