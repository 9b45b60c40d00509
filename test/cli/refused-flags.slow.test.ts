import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createMock } from '../../src/index.js'
import { cli, serveInProcess, temporaryDirectory } from '../support/processes.js'

test.each([
  ['--state', '', '--state is empty'],
  ['--state', 'state.yaml', 'kept as JSON'],
  ['--tls-cert', '', '--tls-cert is empty'],
  ['--tls-key', '', '--tls-key is empty'],
  ['--tls-key', 'alone.pem', 'together'],
  ['--public-url', '', 'The public URL'],
  ['--public-url', 'nonsense', 'The public URL'],
  ['--cors-origin', 'nonsense', 'nonsense'],
  ['--control-token', '', 'is empty'],
  ['--quiet', 'surplus', 'too many arguments'],
])('serve %s %j is refused before any file is made', async (flag, value, cause) => {
  const cwd = temporaryDirectory()
  const state = flag === '--state' ? [] : ['--state', 'state.json']
  const args = ['serve', '--port', '0', '--signing-key', 'key.pem', ...state, flag, value]
  const { code, stderr } = await cli(args, { cwd })
  expect([code, stderr, readdirSync(cwd)]).toEqual([2, expect.stringContaining(cause), []])
})

test('fixture check goes on after a file that is missing, and exits with 2', async () => {
  const cwd = temporaryDirectory()
  writeFileSync(join(cwd, 'bad.json'), '{}')
  const args = ['fixture', 'check', 'missing.json', 'bad.json', 'team']
  expect(await cli(args, { cwd })).toEqual({
    code: 2,
    stdout: expect.stringContaining('team is valid'),
    stderr: expect.stringMatching(/missing\.json.*bad\.json/s),
  })
})

test('explain takes an empty username for wrong usage', async () => {
  const { url } = await serveInProcess(createMock())
  const { code, stderr } = await cli(['explain', 'tapis://api.tacc.cloud/nryan', '', '--url', url])
  expect([code, stderr]).toEqual([2, 'error: The username is empty.\n'])
})

test.each(['reset', 'token nryan', 'explain agave://api.tacc.cloud/nryan nryan'])(
  '%s does not take an empty namespace for the default one',
  async (command) => {
    const { url } = await serveInProcess(createMock())
    const { code, stderr } = await cli([...command.split(' '), '--url', url, '--namespace', ''])
    expect([code, stderr]).toEqual([2, expect.stringContaining('--namespace is empty')])
  },
)
