import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { writeAtomically } from '../../src/adapters/node/write.js'
import { temporaryDirectory } from '../support/processes.js'

test('a rename that Windows refuses for a moment is tried again', () => {
  const rename = vi.spyOn(fs, 'renameSync').mockImplementationOnce(() => {
    throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' })
  })
  syncBuiltinESMExports()
  onTestFinished(() => {
    rename.mockRestore()
    syncBuiltinESMExports()
  })
  const file = join(temporaryDirectory(), 'a.txt')
  writeAtomically(file, [Buffer.from('text')])
  expect([fs.readFileSync(file, 'utf8'), rename.mock.calls.length]).toEqual(['text', 2])
})
