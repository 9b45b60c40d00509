import { expect, test } from 'vitest'
import { LIMITS } from '../../src/index.js'
import { start } from '../support/processes.js'

test.each(['grants', 'paths', 'rows', 'faults', 'removals', 'snapshots'])(
  'in a 1 GB heap, every limit is reached at once, and the budget is spent on %s',
  async (way) => {
    const flags = ['--max-old-space-size=1024', '--expose-gc']
    const { stdout, stderr } = await start(process.execPath, [
      ...flags,
      'test/support/fill.js',
      way,
    ]).ended
    expect(stderr).toBe('')
    const limits = [
      '64 MB',
      '200000 items',
      '200000 v3',
      '100 fault',
      '10000 issued',
      '1000 namespaces',
    ]
    expect(JSON.parse(stdout)).toMatchObject({
      refusals: [...limits.map((limit) => `limit of ${limit}`), 'memory budget'],
      items: LIMITS.items,
    })
  },
)
