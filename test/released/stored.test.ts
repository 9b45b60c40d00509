import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { persist } from '../../src/adapters/msw.js'
import { loadFixture } from '../../src/adapters/node/index.js'
import { createMock } from '../../src/index.js'
import { readBaseline } from '../../src/runner/index.js'
import { as } from '../support/api.js'
import { contractArgs, TOKENS } from '../support/contract.js'
import { cli, serve, serveInProcess, temporaryDirectory } from '../support/processes.js'
import { STORES } from '../support/stores.js'

const stored = (name) => join(import.meta.dirname, 'stored', name)
const text = readFileSync(stored('snapshot.json'), 'utf8')

test.each(STORES)('a snapshot opens whole on the $store store', async ({ create }) => {
  const restored = create()
  restored.restore(JSON.parse(text))
  const put = create()
  await put.fetch('/__mock/state', { method: 'PUT', body: text })
  const loaded = create({ fixture: await loadFixture(stored('snapshot.json')) })
  for (const mock of [restored, put, loaded]) {
    expect(JSON.stringify(mock.snapshot())).toBe(text)
    const file = await as(mock, 'nryan', 'data.team.example').download(
      '/nryan/Résumé 研究/100% +.bin',
    )
    expect([...file.bytes]).toEqual([0, 255, 128, 10])
  }
})

test('what persist stored opens whole', () => {
  const mock = createMock()
  const items = new Map([['tapis-pems-kit', text]])
  const storage = { getItem: (key) => items.get(key) ?? null, setItem: items.set.bind(items) }
  persist(mock, { storage })()
  expect(JSON.stringify(mock.snapshot())).toBe(text)
})

test('a state file opens whole, and a change that is undone gives the same bytes', async () => {
  const file = join(temporaryDirectory(), 'state.json')
  copyFileSync(stored('state.json'), file)
  const server = await serve(['--state', file])
  const original = readFileSync(stored('state.json'), 'utf8')
  expect(await (await server.fetch('/__mock/state')).text()).toBe(original)

  const nryan = as(server, 'nryan', 'data.team.example')
  await nryan.grant('/nryan/report.txt', 'jdoe', 'READ')
  expect(readFileSync(file, 'utf8')).not.toBe(original)
  await nryan.grant('/nryan/report.txt', 'jdoe', 'NONE')
  expect(readFileSync(file, 'utf8')).toBe(original)
})

test('a baseline still excuses the failures that it lists', async () => {
  const ids = ['difference.d1', 'difference.d2', 'difference.d4']
  expect(await readBaseline(stored('baseline.json'))).toEqual(ids)
  const { url } = await serveInProcess(createMock({ profile: 'service' }))
  const flags = ['--profile', 'guide', '--only', ids.join(), '--baseline', stored('baseline.json')]
  expect(await cli(contractArgs(url, ...flags), { env: TOKENS })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('3 known to fail'),
  })
})
