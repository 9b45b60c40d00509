import { shellWord } from '../../base/curl.js'
import { printable, table } from '../../base/terminal.js'
import { fillPath } from '../../http/operation.js'
import { bearerHeader } from '../../http/tokens.js'
import { DIFFERENCES } from '../../mock/apis.js'
import type { LoggedRequest } from '../../mock/request-log.js'
import { ROOT } from '../../model/path.js'
import { nearestItem, type Store } from '../../model/store.js'
import { defaultToken, type Item, type System } from '../../model/world.js'
import { OPERATIONS as V2 } from '../../v2/generated.js'
import { OPERATIONS as V3 } from '../../v3/generated.js'
import { tapisHeader } from '../../v3/wire.js'
import { print } from '../shared/output.js'

const USERS_SHOWN = 20
const UNREAD_BYTES = 4 * 1024 * 1024

/** The users, and a command that works as it is pasted. */
export function welcome(url: string, store: Store, curlFlag: string): string {
  const users = [...store.users()]
  const tokens = new Map(users.map(({ username, token }) => [username, token]))
  const rows = [...tokens]
    .slice(0, USERS_SHOWN)
    .map(([username, token]) => [`  ${username}`, token])
  if (users.length > USERS_SHOWN) rows.push([`  and ${users.length - USERS_SHOWN} more`])
  const lines = ['', table([['  USER', 'TOKEN'], ...rows]), '']

  const systems = [...store.systems()]
  const system = systems.find((each) => each.default) ?? systems[0]
  const item = system && sampleItem(store, system)
  if (system && item) {
    const parameters = { systemId: system.id, path: item.path }
    const curl = (header: string[], target: string): string =>
      printable(`  curl ${curlFlag}-H ${shellWord(header.join(': '))} ${shellWord(url + target)}`)
    lines.push(
      curl(
        bearerHeader(tokens.get(item.owner) ?? ''),
        `${fillPath(V2.listPermissions, parameters)}?pretty=true`,
      ),
      curl(tapisHeader(tokens.get(system.owner) ?? ''), fillPath(V3.getPermission, parameters)),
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
  stubbed,
  message,
}: LoggedRequest): string {
  const notes = [
    user && `as ${user}`,
    namespace && `in ${namespace}`,
    faults.length > 0 && '(fault)',
    stubbed && '(stub)',
  ]
  const line = [status || '---', method, target, ...notes].filter(Boolean).join(' ')
  const details = warnings.map((id) => `${id}: ${DIFFERENCES[id]}`)
  if (message) details.unshift(message)
  return [line, ...details].map(printable).join('\n    ')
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
