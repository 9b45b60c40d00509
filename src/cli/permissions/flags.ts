import type { Command } from 'commander'
import type { ClientOptions, Warning } from '../../client/options.js'
import { DIFFERENCES } from '../../mock/apis.js'
import { asOption, tokenFor } from '../shared/caller.js'
import { namespaceOption, reach, urlOption } from '../shared/connect.js'
import { namespaceHeaders } from '../shared/namespace.js'
import { complain } from '../shared/output.js'

export interface ClientFlags {
  url: string
  as?: string
  namespace?: string
  json?: boolean
  recursive?: boolean
  thorough?: boolean
  users?: string[]
  system?: boolean
  exact?: boolean
  public?: boolean
  all?: boolean
}

/** A command that addresses one item on a server. */
export function clientCommand(
  program: Command,
  name: string,
  description: string,
  address = 'agave://SYSTEM/PATH in v2, or tapis://SYSTEM/PATH in v3',
): Command {
  return program
    .command(name)
    .summary(description)
    .description(
      `${description}. It acts as the user of --as, or with the token in TAPIS_TOKEN, or else as the local mock's nryan.`,
    )
    .argument('<address>', address)
    .addOption(urlOption())
    .addOption(asOption())
    .addOption(namespaceOption())
    .option('--json', 'print JSON rather than a table')
}

/** These options leave the mock's warnings out, since a check meets many that do not concern the user. */
export async function clientOptions({ url, as, namespace }: ClientFlags): Promise<ClientOptions> {
  const baseUrl = await reach(url)
  const headers = await namespaceHeaders(baseUrl, namespace)
  function send(request: Request): Promise<Response> {
    for (const [name, value] of Object.entries(headers)) request.headers.set(name, value)
    return fetch(request)
  }
  return { baseUrl, token: await tokenFor(baseUrl, as, namespace), fetch: send }
}

/** For the request that the user asked for. */
export function withWarnings(options: ClientOptions): ClientOptions {
  const told = new Set<Warning>()
  function onWarning(id: Warning): void {
    if (!told.has(id)) complain(`warning ${id}: ${DIFFERENCES[id]}`)
    told.add(id)
  }
  return { ...options, onWarning }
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
