// What commit 38954e0 added for programs to rely on. Lists here only grow.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { cli, serve } from '../support/processes.js'

const require = createRequire(import.meta.url)
const words = (text) => text.trim().split(/\s+/)
const keysOf = (object, expected) =>
  expect(Object.keys(object)).toEqual(expect.arrayContaining(words(expected)))

test.each([
  ['', 'DIFFERENCES FixtureError LIMITS createMock defineFixture fixtures parseFixture'],
  ['/node', 'createListener generateCertificate listen loadFixture'],
  ['/msw', 'createHandlers persist'],
  ['/client', 'ConnectionError PERMISSIONS TapisError createClient createV3Client permissionName'],
  ['/contract', 'cases readBaseline reporters runContract v3Cases'],
  ['/data', 'createDataStore'],
])('tapis-pems-kit%s can be imported and required', async (entry, names) => {
  keysOf(await import(`tapis-pems-kit${entry}`), names)
  keysOf(require(`tapis-pems-kit${entry}`), names)
})

test('the members of what is exported', async () => {
  const { createMock, DIFFERENCES, fixtures, LIMITS } = await import('tapis-pems-kit')
  const { createClient, createV3Client } = await import('tapis-pems-kit/client')
  const { createDataStore } = await import('tapis-pems-kit/data')
  const options = { baseUrl: 'http://localhost', token: 'token' }
  keysOf(createMock().namespace('a'), 'explain')
  keysOf(createClient(options).files, 'rename move copy history')
  keysOf(createClient(options).systems, 'list get roles role setRole removeRole removeAllRoles')
  const client = createV3Client(options)
  keysOf(
    client,
    `show grant revoke shares share unshare sharePublicly unsharePublicly unshareAll list tree
    setPermission revokeTree addMember removeMember`,
  )
  keysOf(client.files, 'list download upload mkdir move copy delete')
  keysOf(
    client.systems,
    'list get shares share unshare sharePublicly unsharePublicly permissions grant revoke',
  )
  keysOf(client.profiles, 'me get list')
  keysOf(createDataStore().db, 'systemPermission systemShare permission share')
  keysOf(fixtures, 'portal')
  keysOf(DIFFERENCES, `D13 D18 ${Array.from({ length: 28 }, (_, n) => `V${n + 1}`).join(' ')}`)
  keysOf(LIMITS, 'memoryBytes rows rowUsernameLength roles historyEvents')
})

test('the operations of both specs keep their ids, methods and paths', () => {
  const operations = ['openapi.yaml', 'openapi-v3.yaml'].flatMap((name) => {
    const { paths } = parse(readFileSync(require.resolve(`tapis-pems-kit/${name}`), 'utf8'))
    return Object.entries(paths).flatMap(([path, { parameters: _, ...methods }]) =>
      Object.entries(methods).map(
        ([method, { operationId }]) => `${operationId} ${method.toUpperCase()} ${path}`,
      ),
    )
  })
  const released = readFileSync(new URL('stored/38954e0/operations.txt', import.meta.url), 'utf8')
  expect(operations).toEqual(expect.arrayContaining(released.trim().split('\n')))
})

test.each([
  ['', 'share unshare explain capture token'],
  ['list', '--users'],
  ['tree', '--users'],
  ['grant', '--exact --system'],
  ['revoke', '--system'],
  ['share', '--url --json --public --system'],
  ['unshare', '--url --json --public --all --system'],
  ['explain', '--url --namespace --control-token --json'],
  ['token', '--url --namespace --control-token'],
  ['capture', '--url --users --anonymize --depth --max-items --concurrency --timeout'],
  ['contract', '--api --allow-system --settle'],
])('the flags and commands of "tapis-pems %s"', async (command, expected) => {
  const { stdout } = await cli(words(`${command} --help`))
  const offered = [...stdout.matchAll(/^ {2}(?:(-\w), )?([\w-]+)/gm)].flat()
  expect(offered).toEqual(expect.arrayContaining(words(expected)))
})

test('the control routes and pages', async () => {
  const server = await serve()
  const explained = await server.fetch(
    '/__mock/explain?address=tapis://api.tacc.cloud/nryan&username=nryan',
  )
  keysOf(await explained.json(), 'read write reasons surprises remedy')
  const minted = await server.fetch('/__mock/tokens/nryan', { method: 'POST' })
  expect([minted.status, await minted.json()]).toEqual([201, { token: expect.any(String) }])
  expect((await server.fetch('/openapi-v3.yaml')).status).toBe(200)
})
