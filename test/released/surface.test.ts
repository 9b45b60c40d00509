// What programs may rely on. Lists here only grow.
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { cli, serve } from '../support/processes.js'

const words = (text) => text.trim().split(/\s+/)
const keysOf = (object, expected) =>
  expect(Object.keys(object)).toEqual(expect.arrayContaining(words(expected)))

test.each([
  [
    '',
    'DIFFERENCES FixtureError LIMITS createMock defineFixture fixtures generateFixture parseFixture',
  ],
  ['/node', 'createListener generateCertificate listen loadFixture'],
  ['/msw', 'createHandlers persist'],
  ['/client', 'ConnectionError PERMISSIONS TapisError createClient permissionName'],
  ['/contract', 'cases readBaseline reporters runContract'],
  ['/data', 'createDataStore'],
  ['/vitest', 'createTest describeContract test'],
])('the exports of tapis-pems-kit%s', async (entry, names) => {
  keysOf(await import(`tapis-pems-kit${entry}`), names)
})

test.each(['openapi.yaml', 'fixture.schema.json', 'package.json'])('the file %s', (name) => {
  expect(createRequire(import.meta.url).resolve(`tapis-pems-kit/${name}`)).toMatch(name)
})

test('the members of what is exported', async () => {
  const { createMock, DIFFERENCES, fixtures, LIMITS } = await import('tapis-pems-kit')
  const { createClient } = await import('tapis-pems-kit/client')
  const mock = createMock()
  keysOf(mock, 'namespace namespaces deleteNamespace onRequest onChange')
  for (const each of [mock, mock.namespace('a')]) {
    keysOf(each, 'fetch reset snapshot restore')
    keysOf(each.faults, 'add list remove clear')
    keysOf(each.requests, 'list clear')
  }
  const client = createClient({ baseUrl: 'http://localhost', token: 'token' })
  keysOf(client, 'list show summary grant revoke drop tree')
  keysOf(client.files, 'list download downloadPublic upload mkdir delete')
  keysOf(client.profiles, 'me get list')
  keysOf((await import('tapis-pems-kit/contract')).reporters, 'text json junit html')
  keysOf((await import('tapis-pems-kit/data')).createDataStore().db, 'user system role item grant')
  keysOf(fixtures, 'default shared team')
  keysOf(DIFFERENCES, 'D1 D2 D3 D4 D5 D6 D7 D8 D9 D10 D11 D12')
  keysOf(
    LIMITS,
    `bodyBytes uploadBytes contentBytes items usernameLength pathLength pathDepth nesting
    fixtureBytes fixtureValues yamlBytes yamlTokens yamlAliases namespaces issuedTokens faultRules
    faultDelayMs logEntries logEntriesInNamespace logTextLength contractResponseBytes`,
  )
})

test.each([
  ['', '-V --version serve list show grant revoke drop tree contract fixture'],
  [
    'serve',
    `--port --host --profile --fixture --state --public-url --cors-origin --control-token
    --token-lifetime --tls --tls-cert --tls-key --quiet`,
  ],
  ['list', '--url --json'],
  ['show', '--url --json'],
  ['tree', '--url --json'],
  ['grant', '--url --json -r --recursive'],
  ['revoke', '--url --json -r --recursive'],
  ['files pems drop', '--url --json -r --recursive --thorough'],
  [
    'contract',
    `--url --system --dir --owner --grantee --stranger --existing-file --existing-dir --profile
    --allow-public --only --list --sequences --seed --reporter --output --baseline
    --update-baseline --concurrency --timeout`,
  ],
  ['fixture', 'list print check generate'],
  ['fixture generate', '--seed'],
])('the flags and commands of "tapis-pems %s"', async (command, expected) => {
  const { stdout } = await cli(words(`${command} --help`))
  const offered = [...stdout.matchAll(/^ {2}(?:(-\w), )?([\w-]+)/gm)].flat()
  expect(offered).toEqual(expect.arrayContaining(words(expected)))
})

test('the control routes and pages', async () => {
  const server = await serve()
  const snapshot = await (await server.fetch('/__mock/state')).text()
  await server.fetch('/profiles/v2/me', { headers: { Authorization: 'Bearer nryan-token@w1' } })
  await server.fetch('/profiles/v2/me')
  const fault = { id: 1, status: 503 }
  const error = { status: 'error', message: expect.any(String), version: '2.2.27' }
  for (const [method, route, status, answer, body] of [
    ['GET', 'health', 200, { status: 'ok', profile: 'guide' }],
    ['GET', 'requests?last=1', 200, [{ method: 'GET', target: '/profiles/v2/me', status: 401 }]],
    ['DELETE', 'requests', 204],
    ['POST', 'faults', 201, fault, '{"status": 503}'],
    ['GET', 'faults', 200, [fault]],
    ['DELETE', 'faults/1', 204],
    ['DELETE', 'faults/1', 404, error],
    ['DELETE', 'faults', 204],
    ['GET', 'state', 200, { version: 1 }],
    ['PUT', 'state', 200, { status: 'ok' }, snapshot],
    ['POST', 'reset', 200, { status: 'ok' }],
    ['GET', 'namespaces', 200, ['w1']],
    ['DELETE', 'namespaces/w1', 204],
  ]) {
    const response = await server.fetch(`/__mock/${route}`, { method, body })
    expect(response.status, `${method} ${route}`).toBe(status)
    if (answer) expect(await response.json()).toMatchObject(answer)
  }
  for (const page of ['/', '/openapi.yaml']) expect((await server.fetch(page)).status).toBe(200)
})
