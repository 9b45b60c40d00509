import { warn } from '../http/api.js'
import { READ } from '../model/permission.js'
import type { Item } from '../model/world.js'
import { V3Refusal } from './answers.js'
import type { Call } from './call.js'
import type { Scope } from './rules/access.js'
import {
  type Denial,
  denialAt,
  denialOn,
  denialToList,
  describeDenial,
  firstDenial,
  type Host,
  hostOf,
  visibleBelow,
} from './rules/host-access.js'

// How the host's refusals reach the caller. Each route asks in the service's order.

/** The service reports a refusal by where it happens, and not by what it is. */
const REPORTS = {
  denied403: { status: 403, code: 'FILES_CLIENT_SSH_PERM_DENIED ' },
  operation500: { status: 500, code: 'FILES_OPSC_ERR ' },
  content500: { status: 500, code: 'FILES_CONT_ERR ' },
  bare500: { status: 500, code: '' },
}

type HostReport = keyof typeof REPORTS
type HostCheck = (host: Host) => Denial | undefined

/** Why the host refuses the caller, if it does. */
export function hostObjection(call: Call, scope: Scope, ask: HostCheck): string | undefined {
  const host = hostOf(scope, call.caller)
  const denial = host && ask(host)
  if (!host || !denial) return undefined
  warn(call, ['V44'])
  return `The host of ${scope.system.id} refuses: ${describeDenial(host, denial)}`
}

export function checkHost(call: Call, scope: Scope, report: HostReport, ask: HostCheck): void {
  const objection = hostObjection(call, scope, ask)
  if (!objection) return
  const { status, code } = REPORTS[report]
  throw new V3Refusal(status, `${code}${objection}.`)
}

export function checkReach(call: Call, scope: Scope, report: HostReport, path: string): void {
  checkHost(call, scope, report, (host) => denialAt(host, path))
}

export function checkLists(call: Call, scope: Scope, item: Item): void {
  checkHost(call, scope, 'denied403', (host) => denialToList(host, item))
}

/** What the caller finds below an item, unless the host refuses to list a directory on the way. */
export function listedBelow(call: Call, scope: Scope, top: Item): Item[] {
  const host = hostOf(scope, call.caller)
  if (!host) return scope.store.descendants(top)
  const below = visibleBelow(host, top)
  checkHost(call, scope, 'denied403', () =>
    firstDenial([top, ...below], (item) => denialToList(host, item)),
  )
  return below
}

/** For the files among some items that are within reach. */
export function checkReads(call: Call, scope: Scope, items: readonly Item[]): void {
  checkHost(call, scope, 'content500', (host) =>
    firstDenial(items, (item) => (item.type === 'file' ? denialOn(host, item, READ) : undefined)),
  )
}
