import { readFileSync } from 'node:fs'
import { createV3Client } from '../../src/client/index.js'
import { as } from './api.js'
import { lines } from './recordings.js'

export const world = JSON.parse(
  readFileSync(new URL('../recordings/v3/world.json', import.meta.url), 'utf8'),
)
export const exchanges = lines('v3/exchanges.jsonl')
export const sequences = lines('v3/sequences.jsonl')

export const lifeExchanges = lines('v3/lifecycle-exchanges.jsonl')
export const lifeSequences = lines('v3/lifecycle-sequences.jsonl')
export const hostWorld = JSON.parse(
  readFileSync(new URL('../recordings/v3/host-world.json', import.meta.url), 'utf8'),
)
export const hostRecordings = [
  ...lines('v3/host-exchanges.jsonl'),
  ...lines('v3/host-sequences.jsonl'),
]
export const settingsExchanges = lines('v3/settings-exchanges.jsonl')
export const transferExchanges = lines('v3/transfer-exchanges.jsonl')
export const transferSequences = lines('v3/transfer-sequences.jsonl')

/**
 * Sends each step, and yields it with its answer. A step can save a part of its answer as `P1`, and
 * `{P1}` then stands for that.
 * @param wait Lets so many seconds pass.
 */
export async function* replayAll(mock, steps, wait = (_seconds) => {}) {
  const saved = {}
  const filled = (text) => text.replace(/\{([PT]\d+)\}/g, (whole, name) => saved[name] ?? whole)
  for (const [index, recorded] of steps.entries()) {
    if (recorded.wait) wait(recorded.wait)
    const answer = await replay(mock, { ...recorded, target: filled(recorded.target) })
    for (const [name, path] of Object.entries(recorded.save ?? {}))
      saved[name] = path.split('.').reduce((value, key) => value?.[key], answer.json)
    // A list of links has no promised order.
    const ids = Object.values(saved)
    if (/postits(\?|$)/.test(recorded.target))
      answer.json?.result?.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
    yield { index, step: JSON.parse(filled(JSON.stringify(recorded))), answer }
  }
}

/** A clock for the option `now` that moves only when it is told to. */
export function stoppedClock(start = '2026-03-01T09:30:00.250Z') {
  let time = Date.parse(start)
  return {
    now: () => time,
    wait(seconds) {
      time += seconds * 1000
    },
  }
}

export function replay(mock, step) {
  const headers = {
    ...(step.as ? { 'X-Tapis-Token': `${step.as}-token` } : step.headers),
    ...(step.contentType && { 'Content-Type': step.contentType }),
  }
  return as(mock, '').send(
    step.method,
    step.target,
    step.body && new TextEncoder().encode(step.body),
    headers,
  )
}

/** Requests below /v3 with one token. */
export function v3(mock, username, token = `${username}-token`) {
  return (method, target, body?, headers = {}) =>
    as(mock, '').send(method, `/v3/${target}`, body, { 'X-Tapis-Token': token, ...headers })
}

/** Every stored row, as the recordings spell them. */
export function rowsOf(mock) {
  return mock
    .snapshot()
    .systems.flatMap(({ id, v3: block = {} }) =>
      [
        ...(block.permissions ?? []).map(
          ({ permission, username, path }) => `${permission} ${username} ${path}`,
        ),
        ...(block.shares ?? []).map(({ username, path }) => `SHARE ${username} ${path}`),
        ...Object.entries(block.systemPermissions ?? {}).flatMap(([username, names]) =>
          names.map((name) => `SYSTEM_${name} ${username}`),
        ),
        ...(block.systemShares ?? []).map(
          ({ username, grantor }) => `SYSTEM_SHARE ${username} ${grantor}`,
        ),
      ].map((row) => `${id} ${row}`),
    )
    .sort()
}

export const CLIENT = { Authorization: `Basic ${btoa('demo-client:demo-key')}` }

/** Does what a browser does from `authorize` on, and gives the URL that it is sent to in the end. */
export async function logIn(mock, authorize, form) {
  const location = (await mock.fetch(authorize)).headers.get('location')
  const page = new URL(location, new URL(authorize, 'http://localhost'))
  const [, action] = /<form method="post" action="(.*?)"/.exec(
    await (await mock.fetch(page)).text(),
  )
  const body = new URLSearchParams(form)
  const answer = await mock.fetch(new URL(action.replaceAll('&#38;', '&'), page), {
    method: 'POST',
    body,
  })
  return new URL(answer.headers.get('location'))
}

export const clientOf = (mock, username) =>
  createV3Client({ baseUrl: 'http://localhost', token: `${username}-token`, fetch: mock.fetch })
