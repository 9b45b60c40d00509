import { expect, test } from 'vitest'
import { CLI, start } from '../support/processes.js'

test.each(['serve', 'token'])('V8 accepts the bytecode that %s starts from', async (command) => {
  const program = `console.error(require(${JSON.stringify(CLI)}).script.cachedDataRejected)`
  const run = start(process.execPath, ['-e', program, 'tapis-pems', command, '--help'])
  expect(await run.ended).toMatchObject({ code: 0, stderr: 'false\n' })
})
