import { readFileSync } from 'node:fs'
import { as } from './api.js'

const read = (name) => readFileSync(new URL(`../recordings/${name}`, import.meta.url), 'utf8')
const lines = (name) =>
  read(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

export const world = JSON.parse(read('world.json'))
export const exchanges = lines('exchanges.jsonl')
export const sequences = lines('sequences.jsonl')

export function replay(mock, step) {
  const headers = step.contentType ? { 'Content-Type': step.contentType } : {}
  const url = `https://api.tacc.utexas.edu${step.target}`
  return as(mock, step.as).send(step.method, url, step.body, headers)
}
