import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parseFixture } from '../../src/index.js'
import { as, DIR, FILE } from '../support/api.js'
import { cli, serve, start, temporaryDirectory, testWithCurl } from '../support/processes.js'

testWithCurl.each([[[]], [['--fixture', 'team', '--profile', 'service']], [['--tls']]])(
  'with %j it prints the users and a curl command that works',
  async (args) => {
    const { output } = await serve(args)
    expect(output.stdout).toMatch(/rclemens +rclemens-token/)
    const { stdout } = await start('sh', ['-c', /curl .*/.exec(output.stdout)[0]]).ended
    expect(stdout).toContain('"read": true')
  },
)

test('it logs each request and its warnings, but no token', async () => {
  const server = await serve(['--profile', 'service'])
  const banner = server.output.stdout.length
  await as(server, 'nryan').get(FILE, '?access_token=nryan-token')
  await as(server, 'nryan').grant(FILE, '*', 'READ')
  await server.waitFor(/D6: .*\n/)
  const log = server.output.stdout.slice(banner)
  expect(log).toMatch(/^200 GET \S+ as nryan\n201 POST \S+ as nryan\n +D6: /)
  expect(log).not.toContain('nryan-token')
})

test.each(['SIGINT', 'SIGTERM'])(
  '%s stops it cleanly, even during a slow request',
  async (signal) => {
    const server = await serve(['--quiet', '--tls'])
    const plain = server.url.replace('https', 'http')
    await fetch(`${plain}/__mock/faults`, { method: 'POST', body: '{"delayMs":600000,"times":1}' })
    const slow = fetch(`${plain}/profiles/v2/me`).catch(() => 'cut off')
    await expect.poll(async () => (await fetch(`${plain}/__mock/faults`)).json()).toEqual([])
    server.child.kill(signal)
    const { code, stdout, stderr } = await server.ended
    expect([code, stderr, await slow]).toEqual([0, '', 'cut off'])
    expect(stdout).not.toContain('GET')
    expect(existsSync(/Certificate +(\S+)/.exec(stdout)[1])).toBe(false)
  },
)

test('a busy port gets one line', async () => {
  const { port } = new URL((await serve()).url)
  expect(await cli(['serve', '--port', port])).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^error: Port ${port} is in use[^\\n]*\\n$`)),
  })
})

test('binding beyond loopback prints a warning', async () => {
  const server = await serve(['--host', '0.0.0.0', '--control-token', 'sesame'])
  await expect.poll(() => server.output.stderr).toContain('beyond loopback')
  expect((await server.fetch('/__mock/state')).status).toBe(401)
})

test('--state keeps every answered change across a kill', async () => {
  const file = join(temporaryDirectory(), 'state.json')
  for (let round = 0; round < 3; round++) {
    const server = await serve(['--state', file, '--quiet'])
    const answered = []
    const writers = Array.from({ length: 40 }, async (_, n) => {
      await as(server, 'nryan').grant(DIR, `user-${round}-${n}`, 'READ', true)
      if (answered.push(`user-${round}-${n}`) === 5) server.child.kill('SIGKILL')
    })
    await Promise.allSettled(writers)
    await server.ended
    const { items } = parseFixture(JSON.parse(readFileSync(file, 'utf8'))).systems[0]
    const holders = items.find(({ path }) => path === DIR).grants.map(({ username }) => username)
    expect(holders).toEqual(expect.arrayContaining(answered))
    expect(holders.some((name) => name.startsWith('user-0'))).toBe(true)
  }
})

test.each(['{"version": 1, "users": [', '', '{"version": 2}'])(
  '--state leaves %j alone',
  async (text) => {
    const file = join(temporaryDirectory(), 'state.json')
    writeFileSync(file, text)
    expect(await cli(['serve', '--port', '0', '--state', file])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(file),
    })
    expect(readFileSync(file, 'utf8')).toBe(text)
  },
)
