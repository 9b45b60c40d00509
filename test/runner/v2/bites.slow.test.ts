import { describe, expect, test } from 'vitest'
import { runContract } from '../../../src/runner/index.js'
import { PROFILES } from '../../support/api.js'
import { DEFAULT_TARGET, idsWith } from '../../support/contract.js'
import { FAULTS, FILE_FAULTS, wrongServer } from './wrong-servers.js'

/** The default run, one case at a time, up to its first failure. */
function runAgainst(profile, fault, only?) {
  const controller = new AbortController()
  return runContract({
    ...DEFAULT_TARGET,
    fetch: wrongServer(profile, fault),
    only,
    concurrency: 1,
    signal: controller.signal,
    onResult: ({ status }) => status === 'failed' && controller.abort(),
  })
}

describe.each(PROFILES)('on the %s profile', (profile) => {
  test('the harness alone breaks nothing', async () => {
    expect((await runAgainst(profile, () => undefined)).outcome).toBe('passed')
  })

  test.each(Object.keys(FAULTS))('the suite catches a server where %s', async (name) => {
    const report = await runAgainst(profile, FAULTS[name])
    expect([report.outcome, idsWith(report, 'error')]).toEqual(['violated', []])
  })

  test.each(Object.entries(FILE_FAULTS))(
    'the suite catches a server where %s',
    async (_name, [topic, fault]) => {
      const report = await runAgainst(profile, fault, [topic])
      expect([report.outcome, idsWith(report, 'error')]).toEqual(['violated', []])
    },
  )
})

test('a generated difference is shrunk to the requests that matter', async () => {
  const fetch = wrongServer('guide', FAULTS['a drop is acknowledged but not stored'])
  const { results } = await runContract({
    ...DEFAULT_TARGET,
    fetch,
    only: ['list.owner'],
    sequences: 10,
    seed: 5,
  })
  const steps = results.at(-1).failure.steps.filter((step) => step.includes('/pems/'))
  expect(steps).toEqual([
    expect.stringContaining('-X POST'),
    expect.stringContaining('-X DELETE'),
    expect.stringMatching(/^curl /),
  ])
})
