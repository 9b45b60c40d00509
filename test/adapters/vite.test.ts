import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { connect } from 'node:http2'
import { join } from 'node:path'
import { createLogger, createServer } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { generateCertificate } from '../../src/adapters/node/index.js'
import { tapisPems } from '../../src/adapters/node/vite.js'
import { ROOT, temporaryDirectory } from '../support/processes.js'

const STARTER = readFileSync(join(ROOT, 'fixtures/starter.yaml'), 'utf8')

async function startVite(options, { https, world = STARTER } = {}) {
  const root = temporaryDirectory()
  writeFileSync(join(root, 'world.yaml'), world)
  writeFileSync(join(root, 'api.js'), 'export default "the app\'s own"')
  const lines = []
  const log = (line) => lines.push(line)
  const server = await createServer({
    root,
    configFile: false,
    customLogger: { ...createLogger(), info: log, warn: log },
    server: { host: '127.0.0.1', port: 0, https, watch: null, cors: true },
    plugins: [tapisPems({ fixture: 'world.yaml', ...options })],
  })
  onTestFinished(() => server.close())
  await server.listen()
  const save = (text) => writeFileSync(join(root, 'world.yaml'), text)
  return { server, origin: new URL(server.resolvedUrls.local[0]).origin, lines, save }
}

const asAda = { headers: { Authorization: 'Bearer ada-token' } }

test("it serves below its prefix, and leaves the app's own paths alone", async () => {
  const { server, origin, lines } = await startVite({ prefix: '/api/', profile: 'service' })
  const { result } = await (await fetch(`${origin}/api/files/v2/pems/system/lab/ada`, asAda)).json()
  expect(result[0]._links.profile.href).toBe(`${origin}/api/profiles/v2/ada`)
  expect(await (await fetch(`${origin}/api.js`)).text()).toContain("the app's own")
  expect((await fetch(`${origin}/api?namespace=a`)).url).toBe(`${origin}/api/?namespace=a`)
  server.printUrls()
  expect(lines.at(-1)).toContain(`${origin}/api/ `)
})

test('a saved fixture is reloaded, and a broken one leaves the world as it was', async () => {
  const { server, origin, lines, save } = await startVite()
  const plan = async () =>
    (await fetch(`${origin}/tapis/files/v2/media/system/lab/ada/shared/plan.txt`, asAda)).text()
  await server.restart()
  save(STARTER.replace('both wells', 'the river'))
  await expect.poll(() => lines.join('\n'), { timeout: 5000 }).toContain('Reloaded')
  save(STARTER.replace('owner', 'onwer'))
  await expect.poll(() => lines.join('\n'), { timeout: 5000 }).toMatch(/onwer.*keeps its world/s)
  expect(await plan()).toBe('Sample the river.')
  // The watch from before the restart has ended.
  expect(lines.filter((line) => line.includes('Reloaded'))).toHaveLength(1)
})

test("the mock's guards hold, whatever Vite's own CORS allows", async () => {
  const { origin } = await startVite()
  async function allowed(page, method) {
    const headers = { ...asAda.headers, Origin: page, 'Access-Control-Request-Method': 'GET' }
    const response = await fetch(`${origin}/tapis/profiles/v2/me`, { method, headers })
    return response.headers.get('Access-Control-Allow-Origin')
  }
  for (const method of ['GET', 'OPTIONS']) {
    expect(await allowed('https://elsewhere.example', method)).toBe(null)
    expect(await allowed('http://localhost:3000', method)).toBe('http://localhost:3000')
  }
})

test('links are right over HTTP/2', async () => {
  const https = await generateCertificate()
  const { origin } = await startVite({}, { https })
  const session = connect(origin, { ca: https.cert })
  onTestFinished(() => session.destroy())
  const stream = session.request({
    ':path': '/tapis/files/v2/pems/system/lab/ada',
    ...asAda.headers,
  })
  await once(stream, 'response')
  expect(Buffer.concat(await stream.toArray()).toString()).toContain(
    `${origin}/tapis/profiles/v2/ada`,
  )
})

test.each([
  [{ fixture: 'wrold.yaml' }, 'neither a file nor a bundled fixture'],
  [{ fixture: { users: [] } }, "a bundled fixture's name or a file's"],
  [{ fixture: '{"version": 1}' }, "a bundled fixture's name or a file's"],
  [{ fixtures: 'portal' }, 'no option "fixtures"'],
  [{ profile: 'real' }, 'Unknown profile'],
  [{ prefix: '/' }, 'a plain path'],
  [{ prefix: 'tapis' }, 'a plain path'],
  [{ prefix: '/a/../b' }, 'a plain path'],
])('%j stops the start', async (options, cause) => {
  await expect(startVite(options)).rejects.toThrow(cause)
})
