import type { ContractProfile } from '../../contracts/v2/kit.js'
import { parseBaseUrl } from '../base/url.js'
import { fitsInHeader, quote } from '../base/values.js'
import { v3Address } from '../client/v3/input.js'
import { bareToken } from '../http/tokens.js'
import type { ApiName } from '../mock/apis.js'
import { toAddress } from '../model/address.js'
import { defaultToken } from '../model/world.js'
import { hasOddEnding } from '../v3/rules/paths.js'
import type { CaseResult } from './report/report.js'

/** An account that the contract suite acts as. */
export interface Credentials {
  username: string
  token: string
}

/** What `runContract` checks, as whom, and what it may do there. */
export interface ContractOptions {
  /** By default `v2`. */
  api?: ApiName
  /** The server under test. With neither this nor `fetch`, the suite runs on a mock of its own. */
  url?: string
  /** By default, the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
  system?: string
  /** A directory that the owner may write to, where the scratch directory is made. */
  dir?: string
  /** In place of `dir`, on a server that has only the permission routes. */
  existingFile?: string
  existingDir?: string
  owner?: Credentials
  grantee?: Credentials
  stranger?: Credentials
  /** By default `auto`: `service` if the server's answers have an envelope. */
  profile?: ContractProfile | 'auto'
  /** Lets cases give access to `public`, `world` and `*`. */
  allowPublic?: boolean
  /** In v3, lets cases change the system's own shares and permissions, and undo that. */
  allowSystem?: boolean
  /** Case ids, topics such as `recursion`, or codes such as `D4` and `B1`. */
  only?: readonly string[]
  /** How many generated sequences to compare with the mock. */
  sequences?: number
  seed?: number
  /** The ids of cases that are known to fail. */
  baseline?: readonly string[]
  /** How many cases run at once. By default 4. */
  concurrency?: number
  /** For each request, and for each wait for an upload. By default 30,000. */
  timeoutMs?: number
  /** How long a change may take to show. By default 0, but 70,000 for v3 over HTTP. */
  settleMs?: number
  /** Stops the run early. Clean-up still happens. */
  signal?: AbortSignal
  /** Hears how many cases there are, and what would be left if the process were killed. */
  onStart?: (run: { cases: number; atRisk: string }) => void
  onResult?: (result: CaseResult) => void
  /** Hears why the run is waiting. */
  onWait?: (reason: string) => void
}

/** Options that have been checked and given their defaults. */
export interface RunSettings extends ContractOptions {
  url: string
  system: string
  owner: Credentials
  grantee: Credentials
  /** The items that the user named, which the preflight looks at. */
  namedPaths: [string, ...string[]]
  /** Sent with every request. */
  headers: Record<string, string>
  concurrency: number
  timeoutMs: number
  settleMs: number
}

export function resolveSettings(options: ContractOptions): RunSettings {
  // The real v3 service caches access for a minute.
  const usualSettleMs = options.api === 'v3' && !options.fetch ? 70_000 : 0
  const { system, profile = 'auto', settleMs = usualSettleMs } = options
  const [owner, grantee, stranger] = [options.owner, options.grantee, options.stranger].map(
    (account) => account && { ...account, token: bareToken(account.token ?? '') },
  )
  if (!system || !owner || !grantee) throw new TypeError('Name a system, an owner and a grantee.')
  if (options.api === 'v3' && (profile !== 'auto' || options.existingFile || options.existingDir)) {
    throw new TypeError(
      'v3 has no profiles and needs no existing items. Name a directory to work in.',
    )
  }
  checkAccounts(stranger ? [owner, grantee, stranger] : [owner, grantee])

  const addressOf = options.api === 'v3' ? v3Address : toAddress
  const clean = (path?: string): string | undefined => path && addressOf({ system, path }).path
  const existingFile = clean(options.existingFile)
  const existingDir = clean(options.existingDir)
  const dir = existingFile || existingDir ? undefined : clean(options.dir)
  const [first, ...more] = [dir, existingDir, existingFile].filter((path) => path !== undefined)
  if (!first) throw new TypeError('Name a directory to work in, or an existing file or directory.')
  if (options.api === 'v3' && hasOddEnding(first)) {
    throw new TypeError(
      `A name in ${quote(first)} ends in % or a space, so Tapis v3 would misread shares there (V17). Use another directory.`,
    )
  }
  if (existingFile && existingFile === existingDir) {
    throw new TypeError(
      `${quote(existingFile)} cannot be both the existing file and the existing directory.`,
    )
  }
  if (!dir && options.sequences) {
    throw new TypeError('Generated sequences need a directory to work in.')
  }
  return {
    ...options,
    url: parseBaseUrl(options.url ?? 'http://localhost', 'The URL'),
    system,
    owner,
    grantee,
    stranger,
    settleMs,
    dir,
    existingFile,
    existingDir,
    namedPaths: [first, ...more],
    headers: {},
    concurrency: dir ? (options.concurrency ?? 4) : 1,
    timeoutMs: options.timeoutMs ?? 30_000,
  }
}

function checkAccounts(accounts: Credentials[]): void {
  for (const { username, token } of accounts) {
    if (!username) throw new TypeError('An account has no username.')
    if (fitsInHeader(token)) continue
    throw new TypeError(`The token of ${quote(username)} is empty, or does not fit in a header.`)
  }
  for (const key of ['username', 'token'] as const) {
    if (new Set(accounts.map((account) => account[key])).size === accounts.length) continue
    throw new TypeError(`Two accounts have the same ${key}. The suite needs different users.`)
  }
}

export function fixtureAccount(username: string): Credentials {
  return { username, token: defaultToken(username) }
}
