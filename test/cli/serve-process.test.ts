import { once } from 'node:events'
import { readdirSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { serve, temporaryDirectory } from '../support/processes.js'

test('SIGTERM ends a server whose output nobody reads', async () => {
  const server = await serve()
  server.child.stdout.pause()
  for (let count = 0; count < 300; count++)
    await server.fetch(`/${'a'.repeat(2000)}`, { method: 'HEAD' })
  server.child.kill('SIGTERM')
  expect(await once(server.child, 'exit')).toEqual([0, null])
  server.child.stdout.resume()
  await server.ended
})

test('a start clears the temporary files of killed servers, and no others', async () => {
  const cwd = temporaryDirectory()
  const kept = ['other.json.4194305.tmp', `state.json.${process.pid}.tmp`, 'state.json.mine.tmp']
  for (const name of [...kept, 'state.json.4194305.tmp']) writeFileSync(join(cwd, name), '')
  await serve(['--state', 'state.json'], { cwd })
  expect(readdirSync(cwd).sort()).toEqual([...kept, 'state.json'].sort())
})

test('the control routes take the host of --public-url and 0.0.0.0, and no other', async () => {
  const { url } = await serve([
    '--public-url',
    'https://tapis.example/api',
    '--state',
    join(temporaryDirectory(), 's.json'),
  ])
  const statusFor = async (Host) =>
    (await once(get(`${url}/__mock/health`, { headers: { Host } }), 'response'))[0].resume()
      .statusCode
  expect(
    await Promise.all(
      ['tapis.example', '0.0.0.0:4020', '[::]', 'other.example', 'a/b'].map(statusFor),
    ),
  ).toEqual([200, 200, 200, 403, 400])
})

test('a refused preflight gets a line that names --cors-origin', async () => {
  const server = await serve()
  await server.fetch('/files/v2/pems', {
    method: 'OPTIONS',
    headers: { Origin: 'https://app.example' },
  })
  expect((await server.waitFor(/CORS.*/))[0]).toContain("--cors-origin 'https://app.example'")
})

test('beyond loopback, the warning names users whom a secret token does not protect', async () => {
  const cwd = temporaryDirectory()
  const users = [
    { username: 'ada', token: 'secret-1' },
    { username: 'ben', token: 'secret-2', password: 'p' },
  ]
  writeFileSync(join(cwd, 'w.json'), JSON.stringify({ version: 1, users, systems: [] }))
  const { output } = await serve(['--host', '0.0.0.0', '--fixture', 'w.json'], { cwd })
  await expect.poll(() => output.stderr).toContain('Give a password to: ada.')
})
