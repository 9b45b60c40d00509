// What commit b7081af stored, and what it added for programs to rely on. Lists here only grow.
import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { persist } from '../../src/adapters/msw.js'
import { loadFixture } from '../../src/adapters/node/index.js'
import { createV3Client } from '../../src/client/index.js'
import { createMock, DIFFERENCES, fixtures, LIMITS } from '../../src/index.js'
import { OPERATIONS as V2 } from '../../src/v2/generated.js'
import { OPERATIONS as V3 } from '../../src/v3/generated.js'
import { cli, serve, temporaryDirectory } from '../support/processes.js'
import { STORES } from '../support/stores.js'
import { CLIENT, v3 } from '../support/v3.js'

const stored = (name) => join(import.meta.dirname, 'stored/b7081af', name)
const textOf = (name) => readFileSync(stored(name), 'utf8')
const words = (text) => text.trim().split(/\s+/)
const keysOf = (object, expected) =>
  expect(Object.keys(object)).toEqual(expect.arrayContaining(words(expected)))

async function expectWhole(mock) {
  const snapshot = await (await mock.fetch('/__mock/state')).json()
  expect(JSON.stringify(snapshot)).toBe(textOf('snapshot.json'))
  const [ada, ben, admin] = ['ada', 'ben', '007'].map((name) => v3(mock, name))
  expect((await ben('GET', 'files/postits')).result).toMatchObject([{ timesUsed: 1 }])
  expect((await ada('GET', 'files/utils/linux/lab/ada/inherits')).result.perms).toBe('rwxr-x---')
  expect((await ben('GET', 'systems/lab')).result.effectiveUserId).toBe('benjamin')
  expect((await admin('POST', 'systems/credential/lab/user/007/check')).status).toBe(401)
  expect((await ada('GET', 'systems/made')).result).toMatchObject({
    canExec: true,
    notes: { count: 2, open: false, list: [1, null, 'a'] },
  })
  expect((await ada('GET', 'jobs/42')).result).toEqual({ name: 'Flood model' })
}

test.each(STORES)('its snapshot opens whole on the $store store', async ({ create }) => {
  const mock = create()
  mock.restore(JSON.parse(textOf('snapshot.json')))
  await expectWhole(mock)
  expect(await (await mock.fetch('/v3/files/postits/redeem/plan')).text()).toBe('1.50')
})

test('its YAML fixture gives the same world', async () => {
  const mock = createMock({ fixture: await loadFixture(stored('world.yaml')) })
  expect(JSON.stringify(mock.snapshot())).toBe(textOf('world-snapshot.json'))
})

test('what its persist stored opens whole', async () => {
  const items = new Map(Object.entries(JSON.parse(textOf('storage.json'))))
  const storage = { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) }
  const mock = createMock()
  persist(mock, { storage, onError: expect.unreachable })
  await expectWhole(mock)
})

test('its state file opens whole, and a change that is undone gives the same bytes', async () => {
  const file = join(temporaryDirectory(), 'state.json')
  copyFileSync(stored('state.json'), file)
  const server = await serve(['--state', file])
  await expectWhole(server)
  const ada = v3(server, 'ada')
  await ada('POST', 'files/share/lab/ada', { users: ['ben'] })
  expect(readFileSync(file, 'utf8')).not.toBe(textOf('state.json'))
  await ada('POST', 'files/unshare/lab/ada', { users: ['ben'] })
  expect(readFileSync(file, 'utf8')).toBe(textOf('state.json'))
})

test('a refresh token that it gave to a portal still works, for that client alone', async () => {
  const send = v3(createMock({ now: () => Date.parse('2026-03-02') }), '', '')
  const body = { grant_type: 'refresh_token', refresh_token: textOf('refresh-token.txt').trim() }
  expect((await send('POST', 'oauth2/tokens', body, CLIENT)).status).toBe(200)
  const other = { Authorization: 'Basic YTpi' }
  expect((await send('POST', 'oauth2/tokens', body, other)).status).toBe(400)
})

test('the operations of both specs keep their ids, methods and paths', () => {
  const operations = [V2, V3].flatMap((table) =>
    Object.entries(table).map(([id, { method, path }]) => `${id} ${method} ${path}`),
  )
  expect(operations).toEqual(expect.arrayContaining(textOf('operations.txt').trim().split('\n')))
})

test('the members of what is exported', () => {
  const client = createV3Client({ baseUrl: 'http://localhost', token: 'token' })
  keysOf(client, 'leftovers')
  keysOf(
    client.systems,
    'create update isEnabled enable disable delete undelete changeOwner hostVariable',
  )
  keysOf(client.links, 'create get list update delete redeem')
  keysOf(client.transfers, 'create get list')
  keysOf(client.host, 'stat chmod chown chgrp acl addAcl removeAcl clearAcl')
  keysOf(client.credentials, 'store check remove')
  keysOf(createMock(), 'token')
  keysOf(fixtures, 'core-portal')
  keysOf(DIFFERENCES, Array.from({ length: 15 }, (_, n) => `V${n + 29}`).join(' '))
  keysOf(
    LIMITS,
    `systems links aclEntries notesNesting zipEntries patternSteps signInCodes signInTextLength
    transferTasks`,
  )
})

test.each([
  ['', 'init reset'],
  ['serve', '--watch'],
  ['reset', '--url --namespace --control-token'],
  ['grant', '--as'],
  ['capture', '--as'],
  ['fixture generate', '--realistic'],
])('the flags and commands of "tapis-pems %s"', async (command, expected) => {
  const { stdout } = await cli(words(`${command} --help`))
  const offered = [...stdout.matchAll(/^ {2}([\w-]+)/gm)].flat()
  expect(offered).toEqual(expect.arrayContaining(words(expected)))
})
