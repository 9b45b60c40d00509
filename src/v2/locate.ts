import { Refusal } from '../base/refusal.js'
import { warn } from '../http/api.js'
import { normalizePath, pathProblem } from '../model/path.js'
import { type Bits, has, READ, WRITE } from '../model/permission.js'
import { nearestItem } from '../model/store.js'
import type { Item } from '../model/world.js'
import type { Call } from './call.js'
import type { Scope } from './profiles/profile.js'

/** The system and path that a request addresses. The item may not exist. */
export interface Target extends Scope {
  readonly path: string
  readonly item: Item | undefined
}

function unknownSystem(id: string): Refusal {
  return new Refusal(404, `No resource found for user with system id '${id}'`)
}

export function locate(call: Call, refuseSystem = unknownSystem): Target {
  const target = locateAnywhere(call, call.rest, refuseSystem)
  if (!call.profile.seesSystem(target)) throw refuseSystem(target.system.id)
  return target
}

/** Finds the target whether or not the caller may know of its system. */
export function locateAnywhere(
  call: Call,
  rest: string,
  refuseSystem: typeof unknownSystem,
): Target {
  const { store } = call.backend
  const [, id, below = rest] = /^\/+system\/+([^/]+)(.*)$/s.exec(rest) ?? []
  const system = id ? store.system(id) : [...store.systems()].find((each) => each.default)
  if (!system) throw id ? refuseSystem(id) : new Refusal(404, 'No default storage system found.')

  const path = normalizePath(below)
  if (path === undefined) throw noSuchItem()
  checkPath(path)
  return { store, system, caller: call.caller, path, item: store.item(system.id, path) }
}

export function checkPath(path: string): void {
  const problem = pathProblem(path)
  if (problem) throw new Refusal(400, `The path ${problem}.`)
}

export function noSuchItem(): Refusal {
  return new Refusal(404, 'File/folder does not exist')
}

export function existing({ item }: Target): Item {
  if (!item) throw noSuchItem()
  return item
}

export function may(call: Call, scope: Scope, item: Item, needed: Bits): boolean {
  const { profile } = call
  if (!has(profile.access(scope, scope.caller, item).bits, needed)) return false
  warn(call, profile.accessWarnings?.(scope, item, needed))
  return true
}

/** Whether the caller may write at a path, existing or not. */
export function mayWriteAt(call: Call, scope: Scope, path: string): boolean {
  const { profile } = call
  const nearest = nearestItem(scope.store, scope.system.id, path)
  if (nearest.path === path) return may(call, scope, nearest, WRITE)
  if (!has(profile.accessToNewPath(scope, path, nearest), WRITE)) return false
  warn(call, profile.accessWarnings?.(scope, nearest, WRITE))
  return true
}

export function readable(call: Call, scope: Scope, item: Item): Item {
  if (may(call, scope, item, READ)) return item
  throw new Refusal(403, 'User does not have access to view the requested resource')
}

/** A path as the service's messages spell it. */
export function relative(path: string): string {
  return path.slice(1)
}
