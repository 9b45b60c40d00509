import { type Command, Option } from 'commander'
import { isLoopback, parseBaseUrl } from '../base/url.js'
import type { Client } from '../client/index.js'
import { bareToken } from '../http/tokens.js'
import { DIFFERENCES, type Difference } from '../v2/profiles/differences.js'
import { honourProxies } from './proxy.js'
import { complain, DEFAULT_PORT } from './shared.js'

const LOCAL_MOCK = `http://127.0.0.1:${DEFAULT_PORT}`

export interface ClientFlags {
  url: string
  json?: boolean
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
    .argument('<address>', 'agave://SYSTEM/PATH')
    .addOption(urlOption())
    .option('--json', 'print JSON rather than a table')
}

export async function connect({ url }: ClientFlags, { warn = true } = {}): Promise<Client> {
  const baseUrl = await reach(url)
  const token =
    bareToken(process.env.TAPIS_TOKEN ?? '') ||
    (isLoopback(new URL(baseUrl).hostname) && 'nryan-token')
  if (!token)
    throw new Error(
      `Set TAPIS_TOKEN to talk to ${baseUrl}. Only a server on loopback works without it.`,
    )
  const onWarning = (id: Difference): void => complain(`warning ${id}: ${DIFFERENCES[id]}`)
  const { createClient } = await import('../client/index.js')
  return createClient({ baseUrl, token, onWarning: warn ? onWarning : undefined })
}
