import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { persist } from '../../src/adapters/msw.js'
import { loadFixture } from '../../src/adapters/node/index.js'
import { createMock } from '../../src/index.js'
import { readBaseline } from '../../src/runner/index.js'
import { TOKENS } from '../support/contract.js'
import { cli, serve, serveInProcess, temporaryDirectory } from '../support/processes.js'
import { STORES } from '../support/stores.js'
import { v3 } from '../support/v3.js'

const stored = (name) => join(import.meta.dirname, 'stored/38954e0', name)
const text = readFileSync(stored('snapshot.json'), 'utf8')
const HOME = 'portal.home.nryan'
const SHARED_FILE = `files/content/${HOME}/${encodeURI('Résumé 研/100% +.bin')}`

test.each(STORES)('a v3 snapshot opens whole on the $store store', async ({ create }) => {
  const restored = create()
  restored.restore(JSON.parse(text))
  const put = create()
  await put.fetch('/__mock/state', { method: 'PUT', body: text })
  const loaded = create({ fixture: await loadFixture(stored('snapshot.json')) })
  for (const mock of [restored, put, loaded]) {
    expect(JSON.stringify(mock.snapshot())).toBe(text)
    expect([...(await v3(mock, 'rclemens')('GET', SHARED_FILE)).bytes]).toEqual([0, 255, 128, 10])
    expect((await v3(mock, 'jdoe')('GET', SHARED_FILE)).status).toBe(403)
    const upload = await v3(mock, 'jdoe')('POST', `files/ops/${HOME}`, { path: '/no/item/yet' })
    expect(upload.status).toBe(200)
  }
})

test('what persist stored opens whole', () => {
  const mock = createMock()
  const items = new Map([['tapis-pems-kit', text]])
  const storage = { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) }
  persist(mock, { storage })()
  expect(JSON.stringify(mock.snapshot())).toBe(text)
})

test('a v3 state file opens whole, and a change that is undone gives the same bytes', async () => {
  const file = join(temporaryDirectory(), 'state.json')
  copyFileSync(stored('state.json'), file)
  const server = await serve(['--state', file])
  const original = readFileSync(stored('state.json'), 'utf8')
  expect(await (await server.fetch('/__mock/state')).text()).toBe(original)

  const nryan = v3(server, 'nryan')
  await nryan('POST', `files/share/${HOME}/private`, { users: ['jdoe'] })
  expect(readFileSync(file, 'utf8')).not.toBe(original)
  await nryan('POST', `files/unshare/${HOME}/private`, { users: ['jdoe'] })
  expect(readFileSync(file, 'utf8')).toBe(original)
})

test('a v3 baseline still excuses the failure that it lists', async () => {
  expect(await readBaseline(stored('baseline.json'))).toEqual(['v3.surprise.v21'])
  const mock = createMock({ fixture: 'portal' })
  mock.faults.add({ path: '/v3/files/perms', status: 400 })
  const { url } = await serveInProcess(mock)
  const flags = `contract --api v3 --url ${url} --system ${HOME} --dir /private --owner nryan
    --grantee rclemens --settle 0 --only V4,V21 --baseline`.split(/\s+/)
  expect(await cli([...flags, stored('baseline.json')], { env: TOKENS })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1 known to fail'),
  })
})
