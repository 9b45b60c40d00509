import { shellWord } from '../../base/curl.js'
import { printable, table } from '../../base/terminal.js'
import { encodePath, encodeSegment } from '../../base/url.js'
import { sortedBy } from '../../base/values.js'
import { DIFFERENCES } from '../../mock/apis.js'
import type { LoggedRequest } from '../../mock/request-log.js'
import { ROOT } from '../../model/path.js'
import { nearestItem, type Store } from '../../model/store.js'
import { defaultToken, type Item, type System } from '../../model/world.js'
import { print } from '../shared/output.js'

const USERS_SHOWN = 20
const UNREAD_BYTES = 4 * 1024 * 1024

/** The users, and a command that works as it is pasted. */
export function welcome(url: string, store: Store, curlFlag: string): string {
  const users = sortedBy(store.users(), ({ username }) => username)
  const tokens = new Map(users.map(({ username, token }) => [username, token]))
  const rows = [...tokens]
    .slice(0, USERS_SHOWN)
    .map(([username, token]) => [`  ${username}`, token])
  if (users.length > USERS_SHOWN) rows.push([`  and ${users.length - USERS_SHOWN} more`])
  const lines = ['', table([['  USER', 'TOKEN'], ...rows]), '']

  const systems = sortedBy(store.systems(), ({ id }) => id)
  const system = systems.find((each) => each.default) ?? systems[0]
  const item = system && sampleItem(store, system)
  if (system && item) {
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

/** A file near the top, if there is one. */
function sampleItem(store: Store, system: System): Item {
  const root = nearestItem(store, system.id, ROOT)
  const inside = (item: Item): Item[] => store.children(item, 0, 100).items
  // On a private system the service profile may hide an item even from its owner.
  const isUsable = ({ type, owner }: Item): boolean =>
    type === 'file' && (system.public || owner === system.owner)
  return (
    inside(root)
      .flatMap((item) => [item, ...inside(item)])
      .find(isUsable) ?? root
  )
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

export function exposureWarnings(host: string, store: Store, hasControlToken: boolean): string[] {
  const open = hasControlToken
    ? 'act as any user whose token they know'
    : 'read and replace the whole state; set --control-token'
  const lines = [`warning: ${host} is beyond loopback, so other machines can ${open}.`]
  const exposed = [...store.users()].filter(
    ({ username, token, password }) => token !== defaultToken(username) && password === undefined,
  )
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
