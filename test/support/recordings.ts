import { readFileSync } from 'node:fs'
import { as } from './api.js'

const read = (name) => readFileSync(new URL(`../recordings/${name}`, import.meta.url), 'utf8')
export const lines = (name) =>
  read(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

export const world = JSON.parse(read('world.json'))
export const exchanges = lines('exchanges.jsonl')
export const sequences = lines('sequences.jsonl')

export const fileExchanges = lines('files-exchanges.jsonl')
export const fileSequences = lines('files-sequences.jsonl')

/** A recorded body as a matcher: the string "*" stands for any value, null included. */
export function pattern(value) {
  if (value === '*') return { asymmetricMatch: (actual) => actual !== undefined }
  if (typeof value === 'string' && value.startsWith('*/v3/'))
    return { asymmetricMatch: (actual) => actual?.endsWith?.(value.slice(1)) }
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(pattern)
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, pattern(inner)]))
}

export function replay(mock, step) {
  const headers = step.contentType ? { 'Content-Type': step.contentType } : {}
  const url = `https://api.tacc.utexas.edu${step.target}`
  return as(mock, step.as).send(step.method, url, step.body, headers)
}
