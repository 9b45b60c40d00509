import { readFileSync } from 'node:fs'
import { as } from './api.js'
import { lines } from './recordings.js'

export const world = JSON.parse(
  readFileSync(new URL('../recordings/v3/world.json', import.meta.url), 'utf8'),
)
export const exchanges = lines('v3/exchanges.jsonl')
export const sequences = lines('v3/sequences.jsonl')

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
