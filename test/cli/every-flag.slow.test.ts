// Each flag of each command makes a difference, or is refused before anything changes. The flags come
// from the help, so a new one is tried at once. Those of `contract` are in contract-flags.slow.test.ts.
import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createListener } from '../../src/adapters/node/index.js'
import { createMock } from '../../src/index.js'
import { cli, serve, serveWith, temporaryDirectory } from '../support/processes.js'

const fixture = {
  version: 1,
  users: ['nryan', 'ben', 'cy', 'dee'].map((username) => ({ username })),
  systems: [
    {
      id: 'lab',
      owner: 'nryan',
      public: true,
      items: [
        { path: '/d', type: 'dir', grants: [{ username: 'ben', permission: 'READ_WRITE' }] },
        { path: '/d/f', grants: [{ username: 'ben', permission: 'READ_WRITE' }] },
      ],
      v3: {
        systemPermissions: { ben: ['READ'] },
        systemShares: [{ username: 'cy' }, { username: '~public' }],
        permissions: ['/', '/d', '/d/f'].map((path) => ({
          path,
          username: 'ben',
          permission: 'MODIFY',
        })),
        shares: ['/', '/d'].flatMap((path) =>
          ['ben', 'cy', '~public'].map((username) => ({ path, username })),
        ),
      },
    },
  ],
}

/** Each command's words. `@` stands for the address. */
const COMMANDS = [
  'list @',
  'tree @',
  'show @ ben',
  'grant @ ben READ',
  'revoke @ ben',
  'drop @',
  'share @ dee',
  'unshare @ cy',
  'member add @ dee READ',
  'member remove @ ben',
  'explain @ ben',
  'capture @',
  'token ben',
  'reset',
]

/** The flags that say what to do. Every combination of them is tried. */
const CHOICES = ['--recursive', '--exact', '--system', '--public', '--all', '--thorough']

/** Every other flag, with a value that must show. */
const VALUES = {
  '--as': ['dee'],
  '--namespace': ['other'],
  '--json': [],
  '--users': ['eve'],
  '--control-token': ['a-secret-token'],
  '--anonymize': [],
  '--depth': ['0'],
  '--max-items': ['1'],
  '--concurrency': ['1'],
  '--timeout': ['1'],
}

const SET_UPS = {
  '--namespace': { isEmptied: true },
  '--control-token': { controlToken: 'a-secret-token' },
  '--timeout': { stallMs: 1500 },
  '--concurrency': { stallMs: 20 },
}

/** Where the rest of the line already does what a flag asks for. */
const isImplied = (flag, line) =>
  (flag === '--recursive' && /^grant tapis:(?!.*--exact)|--thorough/.test(line)) ||
  (flag === '--public' && /--all/.test(line))

function subsetsOf([first, ...rest]) {
  return first ? subsetsOf(rest).flatMap((set) => [set, [first, ...set]]) : [[]]
}

async function flagsOf(line) {
  const { stdout } = await cli([...line.split(' '), '--help'])
  const flags = [...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag)
  // Every run below depends on --url.
  return flags.filter((flag) => flag !== '--help' && flag !== '--url')
}

/** All that a run on a new mock leaves behind. */
async function outcomeOf(line, { stallMs = 0, controlToken, isEmptied } = {}) {
  const mock = createMock({ profile: 'service', fixture })
  if (isEmptied) mock.restore({ ...mock.snapshot(), systems: [] })
  const before = JSON.stringify(mock.snapshot())
  const listener = createListener(mock, { controlToken })
  let [waiting, mostAtOnce] = [0, 0]
  const url = await serveWith((request, response) => {
    mostAtOnce = Math.max(mostAtOnce, ++waiting)
    response.on('close', () => waiting--)
    setTimeout(() => listener(request, response), stallMs)
    // Only the first answer is late.
    stallMs = Math.min(stallMs, 20)
  })
  const { code, stdout } = await cli([...line.split(' '), '--url', url])
  const requests = mock.requests
    .list()
    .map(({ user, method, target }) => `${user} ${method} ${target}`)
  const state = JSON.stringify(mock.snapshot())
  const printed = stdout.startsWith('eyJ') ? await whatItOpens(mock, stdout) : stdout
  return {
    isRefused: code === 2 && state === before && !requests.some((each) => !each.includes(' GET ')),
    mostAtOnce,
    effect: {
      code,
      stdout: printed.replaceAll(url, ''),
      state,
      requests: requests.sort(),
    },
  }
}

/** A token differs from run to run, so this gives what it opens. */
async function whatItOpens(mock, token) {
  const headers = { 'X-Tapis-Token': token.trim() }
  return String((await mock.fetch('/v3/systems/lab', { headers })).status)
}

const ADDRESSES = ['tapis://lab/d', 'tapis://lab', 'agave://lab/d']
const LINES = COMMANDS.flatMap((words) => ADDRESSES.map((address) => words.replace('@', address)))

describe.each([...new Set(LINES)])('%s', (line) => {
  test('honours or refuses each flag', async () => {
    const flags = await flagsOf(line)
    const outcomes = new Map()
    async function run(...more) {
      const whole = [line, ...more].join(' ')
      if (!outcomes.has(whole)) outcomes.set(whole, await outcomeOf(whole))
      return outcomes.get(whole)
    }
    // Otherwise every flag would seem to make a difference.
    expect((await outcomeOf(line)).effect).toEqual((await run()).effect)

    for (const chosen of subsetsOf(flags.filter((flag) => CHOICES.includes(flag)))) {
      const { isRefused, effect } = await run(...chosen)
      if (isRefused) continue
      const whole = [line, ...chosen].join(' ')
      expect(effect.code, whole).not.toBe(2)
      for (const flag of chosen.filter((each) => !isImplied(each, whole))) {
        const without = await run(...chosen.filter((each) => each !== flag))
        expect(effect, `${flag} in ${whole}`).not.toEqual(without.effect)
      }
      if (!line.includes('lab/d')) continue
      const onRoot = await outcomeOf(whole.replace('lab/d', 'lab'))
      expect(effect.state + changesIn(effect), `the path in ${whole}`).not.toBe(
        onRoot.effect.state + changesIn(onRoot.effect),
      )
    }

    // The root differs from a path only in what may be chosen.
    if ((await run()).isRefused || (line.includes('tapis://lab ') && !line.startsWith('member')))
      return
    for (const flag of flags.filter((each) => !CHOICES.includes(each))) {
      expect(VALUES, 'a value for each flag').toHaveProperty([flag])
      const given = `${line} ${[flag, ...VALUES[flag]].join(' ')}`
      const plain = await (SET_UPS[flag] ? outcomeOf(line, SET_UPS[flag]) : run())
      const flagged = await outcomeOf(given, SET_UPS[flag])
      if (flag === '--concurrency') expect(flagged.mostAtOnce).toBe(1)
      else expect(flagged.effect, given).not.toEqual(plain.effect)
    }
  }, 120_000)
})

/** What a run changed, or for one that only reads, what it printed. */
function changesIn({ requests, stdout }) {
  const changes = requests.filter((each) => !each.includes(' GET '))
  return changes.length > 0 ? changes.join() : requests.join() + stdout
}

const SERVE_VALUES = {
  '--host': ['localhost'],
  '--profile': ['service'],
  '--fixture': ['team'],
  '--state': ['state.json'],
  '--public-url': ['http://pems.example'],
  '--cors-origin': ['http://app.example'],
  '--control-token': ['a-secret-token'],
  '--token-lifetime': ['7'],
  '--signing-key': ['key.pem'],
  '--tls': [],
  '--quiet': [],
}

/** Without the flag that they go with, these are refused. */
const NEVER_ALONE = { '--watch': [], '--tls-cert': ['cert.pem'], '--tls-key': ['key.pem'] }

async function servingWith(args) {
  const cwd = temporaryDirectory()
  const server = await serve(args, { cwd })
  const headers = { Authorization: 'Bearer nryan-token', Origin: 'http://app.example' }
  const login = new URLSearchParams({
    grant_type: 'password',
    username: 'nryan',
    password: 'nryan',
  })
  const url = server.url.replace('https', 'http')
  const answers = await Promise.all([
    fetch(`${url}/files/v2/pems/system/api.tacc.cloud/nryan`, { headers }).then((each) =>
      each.headers.get('Access-Control-Allow-Origin'),
    ),
    fetch(`${url}/files/v2/pems/system/api.tacc.cloud/nryan`, {
      headers: { Authorization: headers.Authorization },
    }).then((each) => each.text()),
    fetch(`${url}/profiles/v2/me`, { headers: { Authorization: headers.Authorization } }).then(
      (each) => each.text(),
    ),
    fetch(`${url}/__mock/state`).then((each) => each.status),
    fetch(`${url}/v3/oauth2/tokens`, { method: 'POST', body: login }).then(
      async (each) => (await each.json()).result.access_token.expires_in,
    ),
  ])
  server.child.kill()
  const { stdout } = await server.ended
  const seen = [answers, server.url, stdout.includes('/profiles/v2/me'), readdirSync(cwd)]
  return JSON.stringify(seen).replaceAll(new URL(url).port, '')
}

test('serve honours or refuses each flag', async () => {
  const plain = await servingWith([])
  expect(await servingWith([])).toBe(plain)
  // Every run depends on --port.
  for (const flag of (await flagsOf('serve')).filter((each) => each !== '--port')) {
    if (flag in NEVER_ALONE)
      expect((await cli(['serve', flag, ...NEVER_ALONE[flag]])).code, flag).toBe(2)
    else expect(await servingWith([flag, ...SERVE_VALUES[flag]]), flag).not.toBe(plain)
  }
}, 120_000)

test('fixture generate honours each flag', async () => {
  const values = { '--seed': ['2'], '--realistic': [] }
  const printed = async (...args) => (await cli(['fixture', 'generate', '20', ...args])).stdout
  const plain = await printed()
  expect(await printed()).toBe(plain)
  for (const flag of await flagsOf('fixture generate')) {
    expect(['', plain], flag).not.toContain(await printed(flag, ...values[flag]))
  }
})
