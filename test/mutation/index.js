// How many leaks does the contract suite catch? A leak is a fault in the mock's own rules that lets a
// request through which the real code refused in the recordings.
import { readFileSync } from 'node:fs'
import { mutableMock } from './mutable-mock.js'
import { account, suiteOutcome } from './suite-outcome.js'

const RECORDINGS = {
  v2: { folder: '.', names: ['exchanges', 'files-exchanges', 'sequences', 'files-sequences'] },
  v3: { folder: 'v3', names: ['exchanges', 'sequences'] },
}
/** Of the recordings that reach a fault, so many are replayed with it. */
const MOST_REPLAYS = 40
/** A fault that is reached this often in one go has made a loop endless. */
const MOST_HITS = 1_000_000
/** A leak is caught only if a case fails. A run that could not finish has shown nothing. */
const VERDICTS = { violated: 'caught', 'could-not-run': 'could not run', passed: 'missed' }

// A fault can leave a promise with nobody waiting for it.
process.on('unhandledRejection', () => undefined)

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
  if ((await suiteOutcome(api, createMock)) !== 'passed') {
    throw new Error('The suite does not pass the mock as it is.')
  }

  async function isLeak(id) {
    const reaches = (_, index) => switches.mutantCoverage.perTest[`scenario ${index}`]?.[id]
    for (const scenario of scenarios.filter(reaches).slice(0, MOST_REPLAYS)) {
      turnOn(id)
      if (await letsRefusedStepThrough(mock, scenario)) return true
    }
    return false
  }

  const counts = { caught: 0, 'could not run': 0, missed: 0 }
  for (const { id, label } of mutants) {
    if (!(await isLeak(id))) continue
    turnOn(id)
    const verdict = VERDICTS[await suiteOutcome(api, createMock)]
    counts[verdict]++
    if (verdict !== 'caught') console.log(`${verdict} ${label}`)
  }
  const leaks = Object.values(counts).reduce((sum, count) => sum + count)
  const tally = Object.entries(counts).map(([verdict, count]) => `${count} ${verdict}`)
  console.log(`${api}: ${leaks} leaks among ${mutants.length} faults: ${tally.join(', ')}`)
}

const asked = process.argv.slice(2)
for (const api of asked.length > 0 ? asked : Object.keys(RECORDINGS)) await measure(api)
