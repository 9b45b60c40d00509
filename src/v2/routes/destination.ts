import { Refusal } from '../../base/refusal.js'
import { quote } from '../../base/values.js'
import { warn } from '../../http/api.js'
import { checkPath, isBelow, normalizePath, parentOf } from '../../model/path.js'
import { has, WRITE } from '../../model/permission.js'
import { nearestItem } from '../../model/store.js'
import type { Item } from '../../model/world.js'
import type { Call } from '../call.js'
import type { Located } from '../locate.js'

export interface Action {
  readonly call: Call
  readonly target: Located
  /** The addressed item. */
  readonly source: Item
  /** The body's `path`. */
  readonly given: string | undefined
}

export interface Destination {
  readonly path: string
  readonly item: Item | undefined
  /** The item there, or else the closest one above. */
  readonly nearest: Item
}

/** @param attempted Ends the refusal, "User does not have access to…". */
export function destination(
  { call, target, source }: Action,
  text: string,
  attempted: string,
): Destination {
  const { profile, backend } = call
  const path = normalizePath(text)
  if (path === undefined) throw new Refusal(400, `The path ${quote(text)} leads above the root.`)
  checkPath(path)
  const allowed = has(profile.accessToDestination(target, source, path), WRITE)
  warn(call, profile.destinationWarnings?.(target, backend.journal, path, allowed))
  if (!allowed) throw new Refusal(403, `User does not have access to ${attempted}`)
  const nearest = nearestItem(target.store, target.system.id, path)
  return { path, nearest, item: nearest.path === path ? nearest : undefined }
}

/** Refuses a destination that has no directory to be in, or that lies inside the source. */
export function checkPlace(source: Item, { path, item, nearest }: Destination): void {
  if (!item && (nearest.type === 'file' || nearest.path !== parentOf(path))) {
    throw new Refusal(404, `There is no directory at ${parentOf(path).slice(1)}`)
  }
  if (isBelow(path, source.path)) {
    throw new Refusal(400, `${source.path} cannot go into itself, at ${path}.`)
  }
}
