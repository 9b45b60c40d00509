// How many leaks does the contract suite catch? A leak is a fault in the mock's own rules that lets a
// request through which the real code refused in the recordings.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { runContract } from 'tapis-pems-kit/contract'
import { mutableMock } from './mutable-mock.js'

const RECORDINGS = {
  v2: { folder: '.', names: ['exchanges', 'files-exchanges', 'sequences', 'files-sequences'] },
  v3: { folder: 'v3', names: ['exchanges', 'sequences'] },
}
/** Of the recordings that reach a fault, so many are replayed with it. */
const MOST_REPLAYS = 40
/** A fault that is reached this often in one go has made a loop endless. */
const MOST_HITS = 1_000_000

// A fault can leave a promise with nobody waiting for it.
process.on('unhandledRejection', () => undefined)

const account = (username) => ({ username, token: `${username}-token` })

function readRecordings(api) {
  const { folder, names } = RECORDINGS[api]
  const read = (name) =>
    readFileSync(new URL(`../recordings/${folder}/${name}`, import.meta.url), 'utf8')
  const lines = names.flatMap((name) => read(`${name}.jsonl`).trim().split('\n'))
  return { world: JSON.parse(read('world.json')), scenarios: lines.map((line) => JSON.parse(line)) }
}

async function letsRefusedStepThrough(mock, { steps }) {
  mock.reset()
  for (const { as: username, method, target, contentType, body, status, ...step } of steps) {
    const headers = new Headers(step.headers)
    if (contentType) headers.set('Content-Type', contentType)
    if (username) {
      const { token } = account(username)
      headers.set('Authorization', `Bearer ${token}`)
      headers.set('X-Tapis-Token', token)
    }
    const text = typeof body === 'object' ? JSON.stringify(body) : body
    const answer = await mock.fetch(target, { method, headers, body: text }).catch(() => undefined)
    if (answer?.ok && [401, 403].includes(status)) return true
  }
  return false
}

/** With every flag, and stopping at the first failure. */
async function suitePasses(api, createMock) {
  const fixture = {
    version: 1,
    users: ['operator', 'ada', 'ben', 'cy'].map((username) => ({ username })),
    systems: [
      {
        id: 'lab',
        owner: api === 'v3' ? 'ada' : 'operator',
        public: true,
        v3: { systemPermissions: { ben: ['READ'] } },
        items: [{ path: '/ada', type: 'dir', owner: 'ada' }],
      },
    ],
  }
  const stop = new AbortController()
  const run = runContract({
    api,
    fetch: createMock({ profile: 'service', fixture }).fetch,
    system: 'lab',
    dir: '/ada',
    owner: account('ada'),
    grantee: account('ben'),
    stranger: account('cy'),
    allowPublic: true,
    allowSystem: true,
    timeoutMs: 1000,
    signal: stop.signal,
    onResult: ({ status }) => status === 'failed' && stop.abort(),
  })
  // The clean-up of a faulty mock can wait in vain, and its outcome no longer matters.
  const report = await Promise.race([run, once(stop.signal, 'abort')])
  return report.outcome === 'passed'
}

async function measure(api) {
  const { createMock, mutants, switches } = await mutableMock(api)
  const { world, scenarios } = readRecordings(api)
  const mock = createMock({ profile: 'service', fixture: world })
  const turnOn = (id) =>
    Object.assign(switches, { activeMutant: id, hitCount: 0, hitLimit: MOST_HITS })

  turnOn(undefined)
  for (const [index, scenario] of scenarios.entries()) {
    switches.currentTestId = `scenario ${index}`
    if (await letsRefusedStepThrough(mock, scenario)) throw new Error('The mock leaks as it is.')
  }
  switches.currentTestId = undefined
  if (!(await suitePasses(api, createMock))) throw new Error('The suite fails the mock as it is.')

  async function isLeak(id) {
    const reaches = (_, index) => switches.mutantCoverage.perTest[`scenario ${index}`]?.[id]
    for (const scenario of scenarios.filter(reaches).slice(0, MOST_REPLAYS)) {
      turnOn(id)
      if (await letsRefusedStepThrough(mock, scenario)) return true
    }
    return false
  }

  const counts = { leaks: 0, caught: 0 }
  for (const { id, label } of mutants) {
    if (!(await isLeak(id))) continue
    counts.leaks++
    turnOn(id)
    if (await suitePasses(api, createMock)) console.log(`missed ${label}`)
    else counts.caught++
  }
  console.log(
    `${api}: caught ${counts.caught} of ${counts.leaks} leaks, among ${mutants.length} faults`,
  )
}

const asked = process.argv.slice(2)
for (const api of asked.length > 0 ? asked : Object.keys(RECORDINGS)) await measure(api)
