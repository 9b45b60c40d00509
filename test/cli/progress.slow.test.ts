import { expect, test } from 'vitest'
import { createListener } from '../../src/adapters/node/index.js'
import { createMock } from '../../src/index.js'
import { cli, serveWith } from '../support/processes.js'

test.each([
  'member remove tapis://api.tacc.cloud rclemens',
  'drop agave://api.tacc.cloud/nryan --thorough',
])('%s shows its progress when it is long', async (line) => {
  const listener = createListener(createMock())
  const url = await serveWith((...exchange) => setTimeout(() => listener(...exchange), 150))
  const { stderr } = await cli([...line.split(' '), '--url', url])
  expect(stderr).toMatch(/^[\w ]+: \d+ of \d+ items$/m)
})
