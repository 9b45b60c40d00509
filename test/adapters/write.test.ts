import { readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { writeAtomically } from '../../src/adapters/node/write.js'
import { temporaryDirectory } from '../support/processes.js'

vi.mock('node:fs', async (original) => {
  const fs = await original()
  return { ...fs, renameSync: vi.fn(fs.renameSync) }
})

test('a rename that Windows refuses for a moment is tried again', () => {
  vi.mocked(renameSync).mockImplementationOnce(() => {
    throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' })
  })
  const file = join(temporaryDirectory(), 'a.txt')
  writeAtomically(file, [Buffer.from('text')])
  expect([readFileSync(file, 'utf8'), renameSync.mock.calls.length]).toEqual(['text', 2])
})
