// Every flag that --help shows is honoured, or refused with exit code 2 before anything changes.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createMock, fixtures } from '../../src/index.js'
import { DIR, FILE } from '../support/api.js'
import { TOKENS } from '../support/contract.js'
import { CLI, cli, serveInProcess, temporaryDirectory } from '../support/processes.js'

const help = execFileSync(process.execPath, [CLI, 'contract', '--help'], { encoding: 'utf8' })
const FLAGS = help.split('Examples:')[0].match(/(?<=^ {2})--[\w-]+/gm)

const PLACES = {
  v2: { '--system': 'api.tacc.cloud', '--dir': '/nryan' },
  v3: { '--system': 'portal.home.nryan', '--dir': '/private' },
}
const BASELINE = '{"version": 1, "failures": ["list.owner", "v3.grant.read"]}'

/** Runs one cheap case. A flag whose value is `true` is a switch, and `undefined` takes one away. */
async function run({ api, hasUrl }, flags, { fault, env } = {}) {
  const fixture = api === 'v2' ? fixtures.default : fixtures.portal
  if (api === 'v2') fixture.users.push({ username: 'asmith' })
  const mock = createMock({ fixture })
  if (fault) mock.faults.add(fault)
  const { url } = await serveInProcess(mock)
  const cwd = temporaryDirectory()
  writeFileSync(join(cwd, 'known.json'), BASELINE)
  const target = { '--url': url, ...PLACES[api], '--owner': 'nryan', '--grantee': 'rclemens' }
  const only = api === 'v2' ? 'list.owner' : 'grant.read'
  const args = Object.entries({ '--api': api, '--only': only, ...(hasUrl && target), ...flags })
    .filter(([, value]) => value !== undefined)
    .flatMap(([flag, value]) => (value === true ? [flag] : [flag, value]))
  const tokens = { ...TOKENS, TAPIS_STRANGER_TOKEN: 'asmith-token' }
  const ended = await cli(['contract', ...args], { cwd, env: { ...tokens, ...env } })
  return { ...ended, mock, url, cwd, requests: mock.requests.list() }
}

const refused = (cause) => (result) => {
  expect([result.code, result.stdout, result.stderr]).toEqual([2, '', expect.stringMatching(cause)])
  expect([result.requests, readdirSync(result.cwd)]).toEqual([[], ['known.json']])
  expect(readFileSync(join(result.cwd, 'known.json'), 'utf8')).toBe(BASELINE)
}
const prints =
  (pattern, code = 0) =>
  (result) =>
    expect([result.code, result.stdout]).toEqual([code, expect.stringMatching(pattern)])
const writes = (file, pattern) => (result) =>
  expect([result.code, readFileSync(join(result.cwd, file), 'utf8')]).toEqual([
    0,
    expect.stringMatching(pattern),
  ])
const passesAll = prints(/\n[1-9]\d* passed, 0 failed, 0 skipped/)

/** For each flag, rows of the flags to give, what must come of them, and any fault of the server. */
function table({ api, hasUrl }) {
  const isV2 = api === 'v2'
  const withUrl = (check, cause = /--url/) => (hasUrl ? check : refused(cause))
  const existing = (flag, path, only) => [
    [
      { [flag]: path, '--dir': undefined, '--only': isV2 ? only : undefined },
      isV2 ? withUrl(passesAll) : refused(/is for v2/),
    ],
    [{ [flag]: path, '--dir': '/nryan' }, refused(/--dir/)],
  ]
  const inNamespace = ({ code, stdout, requests, mock }) => {
    expect([code, requests, mock.namespaces()]).toEqual([
      isV2 ? 1 : 0,
      [],
      expect.arrayContaining(['w1']),
    ])
    const curls = stdout.match(/^ +curl .*/gm) ?? []
    expect(curls.length > 0).toBe(isV2)
    expect(curls.filter((curl) => !/X-Mock-Namespace: w1/i.test(curl))).toEqual([])
  }
  const failing = isV2 && { '--profile': 'service', '--only': 'D2' }
  const three = isV2 ? 'difference.d2,list.owner,list.directory' : 'V4,grant.read,link.delete'
  return {
    '--api': [[{}, prints(isV2 ? /guide profile\n1 passed/ : /, v3\n1 passed/)]],
    '--url': [
      hasUrl
        ? [{}, (result) => prints(`Contract kept: ${result.url}`)(result)]
        : [{ '--url': 'http://127.0.0.1:2' }, refused(/also give --system/)],
      [{ '--url': '' }, refused(/--url is empty/)],
    ],
    '--namespace': [[{ '--namespace': 'w1', ...failing }, withUrl(inNamespace)]],
    '--system': [[{ '--system': 'nowhere' }, withUrl(prints(/nowhere/, 2))]],
    '--dir': [
      [{ '--dir': '/nryan/none' }, withUrl(prints(/\/nryan\/none/, 2))],
      ...(isV2 ? [] : [[{ '--dir': '/a%', '--output': 'new/a' }, withUrl(refused(/ends in %/))]]),
    ],
    '--owner': [[{ '--owner': 'ada' }, withUrl(prints(/given for ada/, 2))]],
    '--grantee': [[{ '--grantee': 'ben' }, withUrl(prints(/given for ben/, 2))]],
    '--stranger': [
      [
        { '--stranger': 'asmith', '--only': isV2 ? 'grant.passed-on' : 'system.outsider' },
        withUrl(passesAll),
      ],
    ],
    '--existing-file': existing('--existing-file', FILE, 'list.owner'),
    '--existing-dir': existing('--existing-dir', DIR, 'list.directory'),
    '--profile': [
      [
        { '--profile': 'service', ...failing },
        isV2 ? prints(/service profile/, hasUrl ? 1 : 0) : refused(/no profiles/),
      ],
    ],
    '--allow-public': [
      [{ '--allow-public': true, '--only': isV2 ? 'everyone.public' : 'link.uses' }, passesAll],
    ],
    '--allow-system': [
      [
        {
          '--allow-system': true,
          '--only': 'system.share',
          '--stranger': hasUrl ? 'asmith' : undefined,
        },
        isV2 ? refused(/--allow-system needs --api v3|No case/) : passesAll,
      ],
    ],
    '--only': [[{ '--only': three, '--allow-public': true }, prints(/\n3 passed/)]],
    '--list': [
      [{ '--list': true, '--sequences': '2' }, hasUrl ? refused(/--list/) : prints(/2 random seq/)],
      [{ '--list': true, '--output': 'a.txt' }, refused(/--list/)],
      [{ '--list': true, '--reporter': 'html' }, refused(/--list/)],
    ],
    '--sequences': [[{ '--sequences': '1' }, prints(/pass .* 1 random sequences/)]],
    '--seed': [
      [{ '--seed': '7', '--sequences': '1' }, prints(/pass .* from seed 7/)],
      [{ '--seed': '7' }, refused(/--seed needs --sequences/)],
    ],
    '--reporter': [[{ '--reporter': 'junit' }, prints(/^<\?xml/)]],
    '--output': [
      [{ '--output': 'new/report.txt' }, writes('new/report.txt', /Contract kept/)],
      ...['.', 'new/', 'known.json/a'].map((path) => [
        { '--output': path },
        refused(/Cannot write/),
      ]),
      [{ '--output': 'known.json', '--baseline': './known.json' }, refused(/place of --baseline/)],
    ],
    '--baseline': [
      [{ '--baseline': 'known.json' }, prints(/Now passing/)],
      [{ '--baseline': 'none.json' }, refused(/Cannot read the baseline/)],
    ],
    '--update-baseline': [
      [
        { '--update-baseline': true, '--baseline': 'new.json' },
        writes('new.json', /"failures": \[]/),
      ],
      [{ '--update-baseline': true }, refused(/needs --baseline/)],
    ],
    '--concurrency': [
      [
        { '--concurrency': '1', '--only': three, '--allow-public': true },
        ({ code, requests }) => {
          const trees = requests.flatMap(({ target }) => /(\d+)-tree/.exec(target)?.[1] ?? [])
          const firstSeen = trees.filter((tree, index) => tree !== trees[index - 1]).slice(0, 3)
          expect([code, firstSeen]).toEqual([0, hasUrl ? ['1', '2', '3'] : []])
        },
      ],
      [
        { '--concurrency': '2', '--dir': undefined, '--existing-file': FILE },
        refused(/--existing-file/),
      ],
    ],
    // A mock of the run's own is never slow or late, so there these two can only be taken.
    '--timeout': [
      [
        { '--timeout': '1' },
        hasUrl ? prints(/within 1000 ms/, 2) : passesAll,
        { delayMs: 1500, times: 1 },
      ],
    ],
    '--settle': [
      [
        { '--settle': '3' },
        hasUrl ? prints(/Passed late/) : passesAll,
        { method: 'GET', path: '/1-tree', status: 403, times: 2 },
      ],
    ],
  }
}

describe.each([
  { api: 'v2', hasUrl: false },
  { api: 'v2', hasUrl: true },
  { api: 'v3', hasUrl: false },
  { api: 'v3', hasUrl: true },
])('on $api, with --url: $hasUrl', (setting) => {
  const rows = table(setting)

  test('the table has the flags of --help', () => {
    expect(Object.keys(rows)).toEqual(FLAGS)
  })

  test.each(FLAGS)('%s', async (flag) => {
    const tries = rows[flag].map(async ([flags, check, fault]) =>
      check(await run(setting, flags, { fault })),
    )
    await Promise.all(tries)
  })

  test('TAPIS_BASE_URL is not used, and a run without --url says so', async () => {
    const { code, stdout } = await run(
      setting,
      {},
      { env: { TAPIS_BASE_URL: 'http://127.0.0.1:2' } },
    )
    expect([code, /TAPIS_BASE_URL .*not used.*--url/.test(stdout)]).toEqual([0, !setting.hasUrl])
  })
})
