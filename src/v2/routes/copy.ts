import { Refusal } from '../../base/refusal.js'
import { type CopyPlan, copy, type NewItemAccess, planCopy } from '../../model/edits.js'
import { isBelow, joinPath, nameOf, parentOf, ROOT } from '../../model/path.js'
import { READ, WRITE } from '../../model/permission.js'
import { nearestItem, type Store } from '../../model/store.js'
import type { Item } from '../../model/world.js'
import { toFileRecord } from '../describe.js'
import { mediaLink } from '../links.js'
import { contentsToCheck, refuseOrWarnBelow } from '../locate.js'
import type { SuccessOf } from '../operations.js'
import { type Action, checkPlace, destination } from './destination.js'
import { note } from './history.js'

export function copyItem(action: Action): SuccessOf<'makeDirectory'> {
  const { call, target, source, given } = action
  const { profile, backend, caller } = call
  const { store } = target
  const failure = (cause: string): Refusal =>
    new Refusal(profile.status.copyFailure, `Copy failure: ${cause}`)

  if (!given) throw new Refusal(400, 'Please specify a destination location')
  const to = destination(action, given, `copy data to ${given}`)
  if (given === target.sent) {
    throw new Refusal(400, 'Source and destination locations cannot be the same.')
  }
  if (to.path === ROOT && !profile.copiesIntoRoot) {
    throw new Refusal(400, 'Nothing can be copied onto the root. Name the copy in full.')
  }
  if (!to.item && to.nearest.type === 'file') throw failure(`${to.nearest.path} is a file.`)
  checkPlace(source, to)

  const goesInside = source.type === 'file' && to.item?.type === 'dir'
  const path = goesInside ? joinPath(to.path, nameOf(source.path)) : to.path
  if (path === source.path) throw failure('an item cannot be copied onto itself.')
  const plan = planCopy(store, source, path)
  if (plan.clashes.length > 0) throw failure(`a file and a directory meet at ${plan.clashes[0]}.`)
  refuseOrWarnBelow(call, target, contentsToCheck(target, source), READ)
  refuseOrWarnBelow(call, target, changedBy(plan, store, to.path), WRITE)

  // The top of a copy is always the caller's.
  const accessFor = profile.newItemAccess(caller)
  const accessForCopy: NewItemAccess = (parent, original) =>
    accessFor(parent, original === source ? undefined : original)
  copy(backend, plan, accessForCopy, { note: goesInside ? undefined : note(caller, 'CREATED') })
  const record = toFileRecord(call, nearestItem(store, source.system, to.path))
  const result = to.item ? record : { ...record, source: mediaLink(call.origin, source).href }
  return { status: 200, message: 'Copy success', result }
}

/** The files that a copy overwrites and the directories that it adds to, below its destination. */
function changedBy({ steps }: CopyPlan, store: Store, destination: string): Item[] {
  const changed: Item[] = []
  for (const { original, path, old } of steps) {
    if (old?.type === 'dir') continue
    const item = old ?? store.item(original.system, parentOf(path))
    if (item && isBelow(item.path, destination)) changed.push(item)
  }
  return changed
}
