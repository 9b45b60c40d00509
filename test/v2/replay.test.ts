import { describe, expect, test } from 'vitest'
import { short } from '../support/api.js'
import {
  exchanges,
  fileExchanges,
  fileSequences,
  pattern,
  replay,
  sequences,
  world,
} from '../support/recordings.js'
import { STORES } from '../support/stores.js'

test('the recordings are whole', () => {
  expect(exchanges.flatMap(({ steps }) => steps)).toHaveLength(100)
  expect(sequences.flatMap(({ steps }) => steps)).toHaveLength(2400)
  expect(fileExchanges.flatMap(({ steps }) => steps)).toHaveLength(153)
  expect(fileSequences.flatMap(({ steps }) => steps)).toHaveLength(1557)
})

describe.each(STORES)('on the $store store', ({ create }) => {
  test.each([...exchanges, ...sequences, ...fileExchanges, ...fileSequences])(
    '$name',
    async ({ steps }) => {
      const mock = create({ profile: 'service', fixture: world })
      for (const [index, step] of steps.entries()) {
        const answer = await replay(mock, step)
        const where = `step ${index}: ${JSON.stringify(step)}`
        expect(answer.status, where).toBe(step.status)
        if ('response' in step)
          expect(answer.json ?? (answer.text || null), where).toEqual(pattern(step.response))
        if ('text' in step) expect(answer.text, where).toBe(step.text)
        if (step.record) expect(answer.result, where).toMatchObject(step.record)
        if (step.listing)
          expect(
            answer.result.map(({ type, name }) => `${type} ${name}`),
            where,
          ).toEqual(step.listing)
        if (step.roles)
          expect(
            [answer.result].flat().map(({ username, role }) => `${username} ${role}`),
            where,
          ).toEqual(step.roles)
        if (step.entries) expect(answer.json.result.map(short), where).toEqual(step.entries)
        if (step.messageStartsWith) {
          expect(answer.json.message.slice(0, step.messageStartsWith.length)).toBe(
            step.messageStartsWith,
          )
        }
      }
    },
  )
})
