import { shellWord } from '../base/curl.js'
import { printable, table } from '../base/terminal.js'
import { encodePath, encodeSegment } from '../base/url.js'
import type { Fixture } from '../fixtures/schema.js'
import type { LoggedRequest } from '../mock/request-log.js'
import { defaultToken } from '../model/world.js'
import { DIFFERENCES } from '../v2/profiles/differences.js'

const USERS_SHOWN = 20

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
    lines.push(printable(`  curl ${curlFlag}-H ${header} ${target}`), '')
  }
  return [...lines, `  Console  ${url}/`, `  Spec     ${url}/openapi.yaml`, ''].join('\n')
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
