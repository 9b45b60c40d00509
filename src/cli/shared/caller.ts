import { Option } from 'commander'
import { isLoopback } from '../../base/url.js'
import { clip, isRecord, messageOf, quote } from '../../base/values.js'
import { bareToken } from '../../http/tokens.js'
import type { Overview } from '../../mock/views.js'
import { defaultToken } from '../../model/world.js'
import { askMock } from '../control/ask-mock.js'

export function asOption(): Option {
  return new Option('--as <user>', "act as one of the local mock's users")
}

/** The token of `--as`, or else `TAPIS_TOKEN`, or else nryan's. */
export async function tokenFor(
  baseUrl: string,
  username: string | undefined,
  namespace?: string,
): Promise<string> {
  const isLocal = isLoopback(new URL(baseUrl).hostname)
  const token = bareToken(process.env.TAPIS_TOKEN ?? '')
  if (username === undefined && token) return token
  if (isLocal)
    return username === undefined
      ? defaultToken('nryan')
      : askForToken(baseUrl, username, namespace)
  throw new Error(
    `Set TAPIS_TOKEN to talk to ${baseUrl}. Only a mock on loopback works without it, or with --as.`,
  )
}

/** The mock is asked, since a fixture can give a user any token. */
async function askForToken(url: string, username: string, namespace?: string): Promise<string> {
  const isOverview = (value: unknown): value is Overview =>
    isRecord(value) && Array.isArray(value.users)
  const flags = { url, namespace, controlToken: process.env.TAPIS_CONTROL_TOKEN }
  const { users } = await askMock(flags, 'GET', 'console/overview', {}, isOverview).catch(
    (error: unknown) => {
      throw new Error(`--as could not ask the mock for its users: ${messageOf(error)}`)
    },
  )
  const user = users.find((each) => each.username === username)
  if (user) return user.token
  const names = clip(users.map((each) => each.username).join(', '), 300)
  throw new Error(`The mock has no user ${quote(username)}. It has ${names}.`)
}
