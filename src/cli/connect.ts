import { type Command, Option } from 'commander'
import { isLoopback, parseBaseUrl } from '../base/url.js'
import type { Client } from '../client/index.js'
import { DIFFERENCES, type Difference } from '../v2/profiles/differences.js'
import { complain, DEFAULT_PORT } from './shared.js'

export interface ClientFlags {
  url: string
  json?: boolean
}

/** A command that addresses one item on a server. */
export function clientCommand(program: Command, name: string, description: string): Command {
  const url = new Option('--url <url>', 'the server')
    .env('TAPIS_BASE_URL')
    .default(`http://127.0.0.1:${DEFAULT_PORT}`)
  return program
    .command(name)
    .summary(description)
    .description(
      `${description}. The token comes from TAPIS_TOKEN; on loopback it defaults to nryan's.`,
    )
    .argument('<address>', 'agave://SYSTEM/PATH')
    .addOption(url)
    .option('--json', 'print JSON rather than a table')
}

export async function connect({ url }: ClientFlags, { warn = true } = {}): Promise<Client> {
  const baseUrl = parseBaseUrl(url, 'The URL')
  const token =
    process.env.TAPIS_TOKEN?.trim() || (isLoopback(new URL(baseUrl).hostname) && 'nryan-token')
  if (!token)
    throw new Error(
      `Set TAPIS_TOKEN to talk to ${baseUrl}. Only a server on loopback works without it.`,
    )
  const onWarning = (id: Difference): void => complain(`warning ${id}: ${DIFFERENCES[id]}`)
  const { createClient } = await import('../client/index.js')
  return createClient({ baseUrl, token, onWarning: warn ? onWarning : undefined })
}
