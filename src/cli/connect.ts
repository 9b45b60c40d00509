import { type Command, Option } from 'commander'
import { isLoopback, parseBaseUrl } from '../base/url.js'
import type { ClientOptions, Warning } from '../client/options.js'
import { bareToken } from '../http/tokens.js'
import { DIFFERENCES } from '../mock/apis.js'
import { honourProxies } from './proxy.js'
import { complain, DEFAULT_PORT } from './shared.js'

const LOCAL_MOCK = `http://127.0.0.1:${DEFAULT_PORT}`

export interface ClientFlags {
  url: string
  json?: boolean
  recursive?: boolean
  thorough?: boolean
  users?: string[]
  system?: boolean
  exact?: boolean
  public?: boolean
  all?: boolean
}

export function urlOption(): Option {
  return new Option('--url <url>', 'the server').env('TAPIS_BASE_URL').default(LOCAL_MOCK)
}

/** Checks a server's address, and sets up the way there. */
export async function reach(url: string): Promise<string> {
  const baseUrl = parseBaseUrl(url, 'The URL')
  // No proxy could reach the mock that runs beside this command.
  if (baseUrl !== LOCAL_MOCK) await honourProxies(baseUrl)
  return baseUrl
}

/** A command that addresses one item on a server. */
export function clientCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .summary(description)
    .description(
      `${description}. The token comes from TAPIS_TOKEN; on loopback it defaults to nryan's.`,
    )
    .argument('<address>', 'agave://SYSTEM/PATH in v2, or tapis://SYSTEM/PATH in v3')
    .addOption(urlOption())
    .option('--json', 'print JSON rather than a table')
}

export function tokenFor(baseUrl: string): string {
  const token = bareToken(process.env.TAPIS_TOKEN ?? '')
  if (token) return token
  if (isLoopback(new URL(baseUrl).hostname)) return 'nryan-token'
  throw new Error(
    `Set TAPIS_TOKEN to talk to ${baseUrl}. Only a server on loopback works without it.`,
  )
}

export async function clientOptions(
  { url }: ClientFlags,
  { warn = true } = {},
): Promise<ClientOptions> {
  const baseUrl = await reach(url)
  const told = new Set<Warning>()
  function onWarning(id: Warning): void {
    if (!told.has(id)) complain(`warning ${id}: ${DIFFERENCES[id]}`)
    told.add(id)
  }
  return { baseUrl, token: tokenFor(baseUrl), onWarning: warn ? onWarning : undefined }
}

/** What each command does in one API. */
export interface Commands {
  list(address: string, flags: ClientFlags): Promise<void>
  tree(address: string, flags: ClientFlags): Promise<void>
  show(address: string, username: string, flags: ClientFlags): Promise<void>
  grant(address: string, username: string, permission: string, flags: ClientFlags): Promise<void>
  revoke(address: string, username: string, flags: ClientFlags): Promise<void>
  drop(address: string, flags: ClientFlags): Promise<void>
  share(address: string, usernames: string[], flags: ClientFlags): Promise<void>
  unshare(address: string, usernames: string[], flags: ClientFlags): Promise<void>
}
