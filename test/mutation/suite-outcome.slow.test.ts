import { expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { behind } from '../runner/v2/imitation.js'
import { suiteOutcome } from './suite-outcome.js'

const refusingEveryone = () => async () => Response.json({}, { status: 401 })

const hidingRefusedGrants = (next) => async (url, init) => {
  const response = await next(url, init)
  const isRefusedGrant = response.status === 403 && init.method === 'POST' && url.includes('/pems/')
  return isRefusedGrant ? new Response(response.body, { headers: response.headers }) : response
}

test.each([
  ['could-not-run', refusingEveryone],
  ['violated', hidingRefusedGrants],
])('the measure tells %s from the other outcomes', async (outcome, front) => {
  const faulty = (options) => ({ fetch: behind(createMock(options), front) })
  expect(await suiteOutcome('v2', faulty)).toBe(outcome)
})
