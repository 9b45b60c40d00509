import { Refusal } from '../base/refusal.js'
import { warn } from '../http/api.js'
import { checkPath, normalizePath } from '../model/path.js'
import { type Bits, has, nameOfBits, READ } from '../model/permission.js'
import { nearestItem } from '../model/store.js'
import type { Item } from '../model/world.js'
import type { Call, PathCall } from './call.js'
import type { Scope } from './profiles/context.js'

/** The system and path that a request addresses. The item may not exist. */
export interface Located extends Scope {
  readonly path: string
  /** The path as it was sent, which messages repeat. */
  readonly sent: string
  readonly item: Item | undefined
}

function unknownSystem(id: string): Refusal {
  return new Refusal(404, `No resource found for user with system id '${id}'`)
}

export function locateMedia(call: PathCall): Located {
  return locate(call, (id) => new Refusal(404, `No system found for user with id ${id}`))
}

export function locate(call: PathCall, refuseSystem = unknownSystem): Located {
  const target = locateAnywhere(call, refuseSystem)
  if (!call.profile.seesSystem(target, call.caller)) throw refuseSystem(target.system.id)
  return target
}

/** Finds the target whether or not the caller may know of its system. */
export function locateAnywhere(call: PathCall, refuseSystem: typeof unknownSystem): Located {
  const { store } = call.backend
  const id = call.param('systemId')
  const below = call.param('path')
  const system = id ? store.system(id) : [...store.systems()].find((each) => each.default)
  if (!system && id) throw refuseSystem(id)
  if (!system) throw new Refusal(404, 'No default storage system found.')

  const path = normalizePath(below)
  if (path === undefined) throw noSuchItem()
  checkPath(path)
  call.trace.item = { system: system.id, path }
  const sent = below.replace(/^\//, '')
  return { store, system, caller: call.caller, path, sent, item: store.item(system.id, path) }
}

function noSuchItem(): Refusal {
  return new Refusal(404, 'File/folder does not exist')
}

export function existing({ item }: Located): Item {
  if (!item) throw noSuchItem()
  return item
}

/** Whether the caller has these bits at a path, where there may be no item yet. */
export function may(call: Call, scope: Scope, path: string, needed: Bits): boolean {
  const { profile, backend } = call
  const nearest = nearestItem(scope.store, scope.system.id, path)
  call.trace.item = nearest
  const bits =
    nearest.path === path
      ? profile.access(scope, scope.caller, nearest).bits
      : profile.accessToNewPath(scope, path)
  const allowed = has(bits, needed)
  warn(
    call,
    allowed
      ? profile.accessWarnings?.(scope, nearest, needed)
      : profile.refusalWarnings?.(scope, backend.journal, path, needed),
  )
  return allowed
}

export function readable(call: Call, scope: Scope, item: Item): Item {
  if (may(call, scope, item.path, READ)) return item
  throw new Refusal(403, 'User does not have access to view the requested resource')
}

/**
 * Checks the items that a change touches below its top. If the caller lacks access to one, this
 * refuses where the profile checks them, and otherwise only warns.
 */
export function refuseOrWarnBelow(
  call: Call,
  scope: Scope,
  items: readonly Item[],
  needed: Bits,
): void {
  if (call.profile.checksOnlyTop) {
    warnIfClosed(call, scope, items, needed)
    return
  }
  const closed = firstClosed(call, scope, items, needed)
  if (!closed) return
  const cause = `User does not have ${nameOfBits(needed)} on ${closed.path.slice(1)}`
  throw new Refusal(403, `${cause}. A move or a copy needs it on every item that it touches.`)
}

/** Warns if a change reaches an item that the caller lacks access to. */
export function warnIfClosed(call: Call, scope: Scope, items: readonly Item[], needed: Bits): void {
  if (firstClosed(call, scope, items, needed)) warn(call, ['D17'])
}

function firstClosed(
  { profile }: Call,
  scope: Scope,
  items: readonly Item[],
  needed: Bits,
): Item | undefined {
  return items.find((item) => !has(profile.access(scope, scope.caller, item).bits, needed))
}

/** The contents of a directory, unless the caller owns it and so could open them all anyway. */
export function contentsToCheck({ store, caller }: Scope, item: Item): Item[] {
  return item.owner === caller ? [] : store.descendants(item)
}
