import { describe, expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { serveInProcess } from '../support/processes.js'
import { pattern } from '../support/recordings.js'
import { STORES } from '../support/stores.js'
import { exchanges, replay, rowsOf, sequences, world } from '../support/v3.js'

test('the recordings are whole', () => {
  expect(exchanges.flatMap(({ steps }) => steps)).toHaveLength(265)
  expect(sequences.flatMap(({ steps }) => steps)).toHaveLength(3500)
})

async function expectReplayed(server, steps) {
  for (const [index, step] of steps.entries()) {
    const { status, json, text, headers } = await replay(server, step)
    const where = `step ${index}: ${JSON.stringify(step)}`
    expect(status, where).toBe(step.status)
    if (step.code || step.bare) expect(!json, where).toBe(!!step.bare)
    if (step.code) expect((json?.message ?? text).split(' ')[0], where).toBe(step.code)
    if ('text' in step) expect(text, where).toBe(step.text)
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

describe.each(STORES)('on the $store store', ({ create }) => {
  test.each([...exchanges, ...sequences])('$name', async ({ steps, state }) => {
    const mock = create({ fixture: world })
    await expectReplayed(mock, steps)
    expect(rowsOf(mock)).toEqual(state)
    expect(createMock({ fixture: mock.snapshot() }).snapshot()).toEqual(mock.snapshot())
  })
})

test('the scenarios give the same answers over HTTP', async () => {
  const mock = createMock({ fixture: world })
  const server = await serveInProcess(mock)
  for (const { steps } of exchanges) {
    mock.reset()
    await expectReplayed(server, steps)
  }
})
