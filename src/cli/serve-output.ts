import { shellWord } from '../base/curl.js'
import { printable, table } from '../base/terminal.js'
import { encodePath, encodeSegment } from '../base/url.js'
import type { Fixture } from '../fixtures/types.js'
import { DIFFERENCES } from '../mock/apis.js'
import type { LoggedRequest } from '../mock/request-log.js'
import { defaultToken } from '../model/world.js'
import { print } from './shared.js'

const USERS_SHOWN = 20
const UNREAD_BYTES = 4 * 1024 * 1024

/** The users, and a command that works as it is pasted. */
export function welcome(url: string, { users, systems }: Fixture, curlFlag: string): string {
  const tokens = new Map(
    users.map(({ username, token }) => [username, token ?? defaultToken(username)]),
  )
  const rows = [...tokens]
    .slice(0, USERS_SHOWN)
    .map(([username, token]) => [`  ${username}`, token])
  if (users.length > USERS_SHOWN) rows.push([`  and ${users.length - USERS_SHOWN} more`])
  const lines = ['', table([['  USER', 'TOKEN'], ...rows]), '']

  const system = systems.find((each) => each.default) ?? systems[0]
  // On a private system the service profile may hide an item even from its owner.
  const items = system?.items?.filter(({ owner }) => system.public || owner === system.owner) ?? []
  const item =
    items.find(({ type, path }) => type === 'file' && path.split('/').length <= 3) ?? items[0]
  if (system && item?.owner) {
    const header = shellWord(`Authorization: Bearer ${tokens.get(item.owner)}`)
    const address = `${encodeSegment(system.id)}${encodePath(item.path)}`
    const target = shellWord(`${url}/files/v2/pems/system/${address}?pretty=true`)
    const v3Header = shellWord(`X-Tapis-Token: ${tokens.get(system.owner)}`)
    lines.push(
      printable(`  curl ${curlFlag}-H ${header} ${target}`),
      printable(
        `  curl ${curlFlag}-H ${v3Header} ${shellWord(`${url}/v3/files/permissions/${address}`)}`,
      ),
      '',
    )
  }
  return [
    ...lines,
    `  Console  ${url}/`,
    `  Specs    ${url}/openapi.yaml and ${url}/openapi-v3.yaml`,
    '',
  ].join('\n')
}

export function requestLines({
  method,
  target,
  status,
  user,
  namespace,
  warnings,
  faults,
}: LoggedRequest): string {
  const notes = [
    user && `as ${user}`,
    namespace && `in ${namespace}`,
    faults.length > 0 && '(fault)',
  ]
  const line = [status || '---', method, target, ...notes].filter(Boolean).join(' ')
  return [printable(line), ...warnings.map((id) => `    ${id}: ${DIFFERENCES[id]}`)].join('\n')
}

export function refusedOriginLine(origin: string, method: string, path: string): string {
  const advice = `to let it in, pass --cors-origin ${shellWord(origin)}`
  return printable(`CORS ${method} ${path} came from a page on another origin; ${advice}`)
}

export function exposureWarnings(
  host: string,
  { users }: Fixture,
  hasControlToken: boolean,
): string[] {
  const open = hasControlToken
    ? 'act as any user whose token they know'
    : 'read and replace the whole state; set --control-token'
  const lines = [`warning: ${host} is beyond loopback, so other machines can ${open}.`]
  // A snapshot names a token only where it is not the default one.
  const exposed = users.filter(({ token, password }) => token && password === undefined)
  if (exposed.length === 0) return lines
  const names = exposed.map(({ username }) => username).join(', ')
  return [
    ...lines,
    `warning: a secret token does not protect a user with no password, since the token routes sign anyone in as them. Give a password to: ${names}.`,
  ]
}

/** Prints a line, unless so many are waiting that nobody can be reading them. */
export function log(line: string): void {
  if (process.stdout.writableLength < UNREAD_BYTES) print(line)
}
