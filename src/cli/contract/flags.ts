import type { ContractOptions, Credentials } from '../../runner/options.js'
import type { reporters } from '../../runner/report/reporters.js'

type AccountName = 'owner' | 'grantee' | 'stranger'

export interface ContractFlags extends Omit<ContractOptions, AccountName | 'baseline'> {
  namespace?: string
  owner?: string
  grantee?: string
  stranger?: string
  list?: boolean
  reporter: keyof typeof reporters
  output?: string
  baseline?: string
  updateBaseline?: boolean
  timeout: number
  settle?: number
}

const FOR_A_LIST = ['--list', '--api', '--only', '--sequences', '--seed', '--reporter']
const FOR_A_SERVER = ['--namespace', '--stranger']

/** Refuses each flag that would have no effect. `typed` leaves out those that only have a default. */
export function checkFlags(flags: ContractFlags, typed: ReadonlyMap<string, unknown>): void {
  for (const [flag, value] of typed) {
    if (value === '') throw new Error(`${flag} is empty.`)
    if (flags.list && !FOR_A_LIST.includes(flag)) {
      throw new Error(`--list runs nothing, so it does not take ${flag}.`)
    }
    if (!flags.url && FOR_A_SERVER.includes(flag)) throw new Error(`${flag} needs --url.`)
  }
  if (flags.list && flags.reporter !== 'text' && flags.reporter !== 'json') {
    throw new Error('--list takes only --reporter text or json.')
  }
  if (flags.allowSystem && flags.api !== 'v3') throw new Error('--allow-system needs --api v3.')
  if (flags.updateBaseline && !flags.baseline) {
    throw new Error('--update-baseline needs --baseline FILE.')
  }
  if (typed.has('--seed') && !flags.sequences) throw new Error('--seed needs --sequences.')

  const existing = ['--existing-file', '--existing-dir'].find((flag) => typed.has(flag))
  if (!existing) return
  if (flags.api === 'v3') throw new Error(`${existing} is for v2. On v3, give --dir.`)
  if (flags.dir) throw new Error(`Give --dir or ${existing}, not both.`)
  if (typed.has('--concurrency') && flags.concurrency !== 1) {
    throw new Error(`With ${existing}, cases run one at a time, so --concurrency can only be 1.`)
  }
}

export function optionsFrom(flags: ContractFlags): ContractOptions {
  // What is left in `same` has the same name and meaning in `runContract`.
  const { namespace, list, reporter, output, baseline, updateBaseline, timeout, settle, ...same } =
    flags
  return {
    ...same,
    ...accountsFrom(flags),
    timeoutMs: timeout * 1000,
    settleMs: settle === undefined ? undefined : settle * 1000,
  }
}

function accountsFrom(flags: ContractFlags): Record<AccountName, Credentials | undefined> {
  const place = flags.dir ?? flags.existingFile ?? flags.existingDir
  const required = {
    url: flags.url,
    system: flags.system,
    dir: place,
    owner: flags.owner,
    grantee: flags.grantee,
  }
  const missing = Object.entries(required).flatMap(([name, value]) => (value ? [] : `--${name}`))
  if (missing.length > 0 && Object.values(required).some((value) => value !== undefined)) {
    throw new Error(`To test a server, also give ${missing.join(', ')}.`)
  }
  const account = (role: AccountName): Credentials | undefined => {
    const username = flags[role]
    const variable = `TAPIS_${role.toUpperCase()}_TOKEN`
    const token = process.env[variable]?.trim()
    if (username && !token) throw new Error(`Set ${variable} to the token of ${username}.`)
    return username && token ? { username, token } : undefined
  }
  return { owner: account('owner'), grantee: account('grantee'), stranger: account('stranger') }
}
