import { isRecord, quote } from '../base/values.js'
import type { ContractOptions } from './options.js'

type Rule = [wanted: string, test: (value: unknown) => boolean]

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1

const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''
const isWhole = (value: unknown, least: number): boolean =>
  Number.isSafeInteger(value) && Number(value) >= least

const TEXT: Rule = ['a text that is not empty', isText]
const TEXTS: Rule = ['a list of texts', (value) => Array.isArray(value) && value.every(isText)]
const SWITCH: Rule = ['true or false', (value) => typeof value === 'boolean']
const FUNCTION: Rule = ['a function', (value) => typeof value === 'function']

function oneOf(...names: string[]): Rule {
  return [`one of ${names.join(', ')}`, (value) => names.some((name) => name === value)]
}

function milliseconds(least: number): Rule {
  return [
    `from ${least} to ${LONGEST_TIMER_MS} milliseconds`,
    (value) => typeof value === 'number' && value >= least && value <= LONGEST_TIMER_MS,
  ]
}

/** Accounts are checked apart, since a wrong one may be a token, which no message may quote. */
const RULES: Record<keyof ContractOptions, Rule | 'account'> = {
  api: oneOf('v2', 'v3'),
  url: TEXT,
  fetch: FUNCTION,
  system: TEXT,
  dir: TEXT,
  existingFile: TEXT,
  existingDir: TEXT,
  owner: 'account',
  grantee: 'account',
  stranger: 'account',
  profile: oneOf('auto', 'guide', 'service'),
  allowPublic: SWITCH,
  allowSystem: SWITCH,
  only: TEXTS,
  sequences: ['a whole number, 0 or more', (value) => isWhole(value, 0)],
  seed: ['a whole number', Number.isSafeInteger],
  baseline: TEXTS,
  concurrency: ['a whole number, 1 or more', (value) => isWhole(value, 1) || value === Infinity],
  timeoutMs: milliseconds(1),
  settleMs: milliseconds(0),
  signal: ['an AbortSignal', (value) => isRecord(value) && 'aborted' in value],
  onStart: FUNCTION,
  onResult: FUNCTION,
  onWait: FUNCTION,
}

/** Checks each option by itself. How they go together is for `resolveSettings`. */
export function checkOptions(options: ContractOptions): void {
  const given = new Map<string, unknown>(Object.entries(options))
  for (const [name, rule] of Object.entries(RULES)) {
    const value = given.get(name)
    if (value === undefined) continue
    if (rule === 'account') {
      if (!isRecord(value)) throw new TypeError(`${name} must be { username, token }.`)
      continue
    }
    const [wanted, test] = rule
    if (!test(value)) throw new TypeError(`${name} must be ${wanted}, but is ${quote(value)}.`)
  }
}

export function unknownOptionIn(options: ContractOptions): string | undefined {
  return Object.keys(options).find((name) => !Object.hasOwn(RULES, name))
}
