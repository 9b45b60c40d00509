import { once } from 'node:events'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { as, FILE } from '../support/api.js'
import { cli, serve, temporaryDirectory } from '../support/processes.js'

const grant = (server) => as(server, 'nryan').grant(FILE, 'rclemens', 'READ')
const hasGrant = (file) => fs.readFileSync(file, 'utf8').includes('READ')
const newFile = () => join(temporaryDirectory(), 'state.json')

test('a second server on a state file does not start, and a killed one blocks nobody', async () => {
  const file = newFile()
  const first = await serve(['--state', file])
  expect(await cli(['serve', '--port', '0', '--state', file])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('in use by another'),
  })
  first.child.kill('SIGKILL')
  await first.ended
  expect((await grant(await serve(['--state', file]))).status).toBe(201)
})

test('an edit of the state file is kept as a copy', async () => {
  const file = newFile()
  const server = await serve(['--state', file])
  fs.writeFileSync(file, 'my edit')
  await grant(server)
  await expect.poll(() => server.output.stderr).toContain('is kept as')
  const [, copy] = /is kept as (\S+)\. /.exec(server.output.stderr)
  expect([fs.readFileSync(copy, 'utf8'), hasGrant(file)]).toEqual(['my edit', true])
})

test.each([true, false])(
  'after a failed save, the exit tells whether it was made up: %s',
  async (comesBack) => {
    const folder = join(temporaryDirectory(), 'folder')
    fs.mkdirSync(folder)
    const file = join(folder, 'state.json')
    const server = await serve(['--state', file])
    fs.renameSync(folder, `${folder}-away`)
    await grant(server)
    if (comesBack) fs.renameSync(`${folder}-away`, folder)
    server.child.kill('SIGTERM')
    const { code } = await server.ended
    expect([code === 0, fs.existsSync(file) && hasGrant(file)]).toEqual([comesBack, comesBack])
  },
)

test('a save follows a link whose target is missing, and keeps the mode', async () => {
  const file = newFile()
  fs.symlinkSync('target.json', file)
  const server = await serve(['--state', file])
  fs.chmodSync(file, 0o664)
  await grant(server)
  const [isLink, mode] = [fs.lstatSync(file).isSymbolicLink(), fs.statSync(file).mode & 0o777]
  expect([isLink, mode, hasGrant(file)]).toEqual([true, 0o664, true])
})

test('SIGHUP removes the temporary certificate', async () => {
  const TMPDIR = temporaryDirectory()
  const { child } = await serve(['--tls'], { env: { TMPDIR } })
  expect(fs.readdirSync(TMPDIR)).toHaveLength(1)
  child.kill('SIGHUP')
  await once(child, 'exit')
  expect(fs.readdirSync(TMPDIR)).toEqual([])
})
