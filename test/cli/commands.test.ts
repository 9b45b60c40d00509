import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createMock, fixtures } from '../../src/index.js'
import { as, DIR, FILE, PROFILES, storedGrants } from '../support/api.js'
import { cli, serveInProcess, temporaryDirectory } from '../support/processes.js'

const at = (path) => `agave://api.tacc.cloud${path}`

async function setUp(profile) {
  const mock = createMock({ profile })
  const { url } = await serveInProcess(mock)
  return { mock, run: (args, env = {}) => cli([...args, '--url', url], { env }) }
}

describe.each(PROFILES)('on the %s profile', (profile) => {
  test('grant, show and tree print tables, and a thorough drop clears the tree', async () => {
    const { mock, run } = await setUp(profile)
    const table = 'USER      PERMISSION  RECURSIVE\nrclemens  READ        yes\n'
    expect((await run(['grant', at(DIR), 'rclemens', 'read', '--recursive'])).stdout).toBe(table)
    expect((await run(['show', at(`${DIR}/a.txt`), 'rclemens'])).stdout).toBe(table)
    expect((await run(['tree', at('/nryan')])).stdout.split('\n')).toEqual([
      '/nryan/               nryan ALL',
      '├── directory/        nryan ALL, rclemens READ',
      '│   ├── a.txt         nryan ALL, rclemens READ',
      '│   └── sub/          nryan ALL, rclemens READ',
      '│       └── b.txt     nryan ALL, rclemens READ',
      '└── picksumipsum.txt  nryan ALL',
      '',
    ])
    expect(await run(['drop', at(DIR), '--thorough'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('Checked 2 users on 4 items, as nryan.'),
    })
    expect(storedGrants(mock)).toEqual({})
  })

  test("a refusal exits 1 with the server's message", async () => {
    const { run } = await setUp(profile)
    expect(await run(['list', at(FILE)], { TAPIS_TOKEN: 'rclemens-token' })).toEqual({
      code: 1,
      stdout: '',
      stderr: 'error: User does not have access to view the requested resource (403)\n',
    })
  })
})

test('a warning is explained, and a thorough drop with leftovers exits 1', async () => {
  const { run } = await setUp('service')
  await run(['grant', at(DIR), 'rclemens', 'READ', '-r'])
  expect((await run(['revoke', at(`${DIR}/a.txt`), 'rclemens'])).stderr).toMatch(/^warning D5: /)
  const { code, stdout } = await run(['drop', at(`${DIR}/sub`), '--thorough'])
  expect([code, stdout]).toEqual([1, expect.stringMatching(/sub +rclemens +still has READ/)])
})

test('control characters in a name are spelt out', async () => {
  const { mock, run } = await setUp('guide')
  await as(mock, 'nryan').grant(FILE, '\u001b[2J\u009b\n', 'READ')
  expect((await run(['list', at(FILE)])).stdout).toContain('\\u001b[2J\\u009b\\u000a')
  const { stdout } = await run(['list', at(FILE), '--json'])
  expect(stdout).not.toContain('\u009b')
  expect(JSON.parse(stdout)[0].username).toBe('\u001b[2J\u009b\n')
})

test.each([
  [['list', '/nryan'], 'agave://SYSTEM/PATH'],
  [['list', at('/a/../b')], '".."'],
  [['grant', at(FILE), 'rclemens', 'SUPER'], 'READ_WRITE'],
  [['list', at(FILE), '--url', 'https://tapis.invalid'], 'Set TAPIS_TOKEN'],
  [['list', at(FILE), '--url', 'localhost:4020'], 'http://'],
  [['serve', '--port', '70000'], '65535'],
  [['serve', '--fixture', 'tema'], 'default, shared, team'],
  [['serve', '--tls-cert', 'a.pem'], 'together'],
  [['contract', '--system', 'x'], '--url'],
  [['contract', '--only', 'nonsense'], 'No case matches'],
  [['launch'], 'unknown command'],
])('%j is wrong usage', async (args, cause) => {
  expect(await cli(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) })
})

test.each(['', 'serve', 'list', 'show', 'grant', 'revoke', 'drop', 'tree', 'contract', 'fixture'])(
  '%s --help has examples',
  async (command) => {
    expect(await cli([command, '--help'].filter(Boolean))).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Examples:'),
    })
  },
)

test('fixture lists, prints, generates and checks', async () => {
  expect((await cli(['fixture', 'list'])).stdout).toMatch(/^default .*\nshared .*\nteam /)
  const printed = (await cli(['fixture', 'print', 'team'])).stdout
  expect(JSON.parse(printed)).toEqual({
    $schema: './node_modules/tapis-pems-kit/fixtures/fixture.schema.json',
    ...createMock({ fixture: fixtures.team }).snapshot(),
  })

  const cwd = temporaryDirectory()
  writeFileSync(join(cwd, 'good.json'), (await cli(['fixture', 'generate', '50'])).stdout)
  writeFileSync(join(cwd, 'bad.json'), printed.replace('"owner": "nryan"', '"onwer": "nryan"'))
  expect(await cli(['fixture', 'check', 'bad.json', 'good.json'], { cwd })).toEqual({
    code: 1,
    stdout: 'good.json is valid: users 4, systems 1, items 52\n',
    stderr: expect.stringMatching(/^bad.json:\d+:\d+: systems\[2\].onwer: is not a known key/),
  })
})
