import { expect, test } from 'vitest'
import { runContract } from '../../../src/runner/index.js'
import { idsWith } from '../../support/contract.js'
import { FAULTS, V3_TARGET, wrongServer } from './wrong-servers.js'

const run = (fetch, options = {}) => runContract({ ...V3_TARGET, fetch, ...options })

test('the harness alone breaks nothing', async () => {
  expect((await run(wrongServer(() => undefined))).outcome).toBe('passed')
})

test.each(Object.keys(FAULTS))('the suite catches a server where %s', async (name) => {
  const controller = new AbortController()
  const onResult = ({ status }) => status === 'failed' && controller.abort()
  const report = await run(wrongServer(FAULTS[name]), {
    concurrency: 1,
    signal: controller.signal,
    onResult,
  })
  expect([report.outcome, idsWith(report, 'error')]).toEqual(['violated', []])
})
