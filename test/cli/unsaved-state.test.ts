import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { keepState } from '../../src/adapters/node/state-file.js'
import { createMock, fixtures } from '../../src/index.js'
import { as, FILE } from '../support/api.js'
import { CLI, serve, start, temporaryDirectory } from '../support/processes.js'

const STATE = JSON.stringify(fixtures.default)
const UNSHARE = ['--map-root-user', '--mount']
const canMount = spawnSync('unshare', [...UNSHARE, 'true']).status === 0

test.skipIf(!canMount).each([
  ['a mount', 'mount --bind s.json s.json', STATE],
  ['an empty mount', 'mount --bind s.json s.json', ''],
  ['on a read-only file system', 'mount --bind -o ro . . && cd "$PWD"', STATE],
])('a state file that is %s is refused at the start', async (_, mount, text) => {
  const cwd = temporaryDirectory()
  writeFileSync(join(cwd, 's.json'), text)
  const script = `${mount} && exec "$0" "$1" serve --port 0 --state s.json`
  const { ended } = start('unshare', [...UNSHARE, 'sh', '-c', script, process.execPath, CLI], {
    cwd,
  })
  expect(await ended).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('mount the directory'),
  })
  expect([readdirSync(cwd), readFileSync(join(cwd, 's.json'), 'utf8')]).toEqual([['s.json'], text])
})

test('a change that cannot be saved gets 507, and the next save makes up for it', async () => {
  const folder = temporaryDirectory()
  const file = join(folder, 's.json')
  const onError = vi.fn()
  const owner = as(await keepState(createMock(), file, onError), 'nryan')
  rmSync(folder, { recursive: true })
  expect(await owner.grant(FILE, 'early', 'READ')).toMatchObject({
    status: 507,
    json: { message: expect.stringContaining('could not be saved') },
  })
  expect((await owner.get(FILE)).status).toBe(200)
  expect(onError).toHaveBeenCalledOnce()
  const together = await Promise.all(['a', 'b', 'c'].map((name) => owner.mkdir('/nryan', name)))
  expect(together.map(({ status }) => status)).toEqual([507, 507, 507])
  mkdirSync(folder)
  expect((await owner.grant(FILE, 'late', 'READ')).status).toBe(201)
  expect(readFileSync(file, 'utf8')).toMatch(/early.*late/)
})

test('a server says that its state file wins over the fixture, and how to go back', async () => {
  const cwd = temporaryDirectory()
  writeFileSync(join(cwd, 's.json'), STATE)
  const { output, url } = await serve(['--fixture', 'team', '--state', 's.json'], { cwd })
  expect(output.stdout).toContain('s.json wins over the fixture team')
  expect(output.stdout).toMatch(new RegExp(`tapis-pems reset --url '?${url}`))
})
