import type { Bytes } from '../base/bytes.js'
import type { Clock } from '../base/clock.js'
import { sum } from '../base/values.js'
import { inheritedAcl } from './acl.js'
import type { Journal, Note } from './journal.js'
import { checkPath, isBelow, parentOf, rebase } from './path.js'
import type { Store } from './store.js'
import { nearestItem, parentItem } from './store.js'
import type { Item } from './world.js'
import { NO_CONTENT } from './world.js'

// The changes to a tree that both APIs make. None of them knows an access rule.

/** A namespace's files, and what has happened to them. */
export interface FileState {
  readonly store: Store
  readonly journal: Journal
  readonly clock: Clock
}

/** Who owns a new item and who is granted what, given its directory and, for a copy, its original. */
export type NewItemAccess = (parent: Item, original?: Item) => Pick<Item, 'owner' | 'grants'>

/** @param nearest The closest item at or above the path, which must be a directory. */
export function makeDirectories(
  files: FileState,
  nearest: Item,
  path: string,
  accessFor: NewItemAccess,
): Item {
  if (path === nearest.path) return nearest
  const parent = makeDirectories(files, nearest, parentOf(path), accessFor)
  return create(files, parent, { path, type: 'dir', content: NO_CONTENT }, accessFor)
}

/** An overwrite keeps the owner and the grants. */
export function writeFile(
  files: FileState,
  directory: Item,
  path: string,
  content: Bytes,
  accessFor: NewItemAccess,
): Item {
  const old = files.store.item(directory.system, path)
  if (!old) return create(files, directory, { path, type: 'file', content }, accessFor)
  const file = { ...old, content, stat: undefined, writtenAt: files.clock.now() }
  files.store.put(file)
  return file
}

function create(
  files: FileState,
  parent: Item,
  { path, type, content }: Pick<Item, 'path' | 'type' | 'content'>,
  accessFor: NewItemAccess,
): Item {
  const { owner, grants } = accessFor(parent)
  const { system } = parent
  const writtenAt = files.clock.now()
  const acl = inheritedAcl(parent, type)
  const item = { system, path, type, owner, content, grants, stat: undefined, writtenAt, acl }
  files.store.put(item)
  touchParent(files, item)
  files.journal.record({ system, path, arrival: 'new' })
  return item
}

/** Removes an item and all below it. */
export function remove(files: FileState, item: Item): void {
  files.store.remove(item)
  touchParent(files, item)
}

/** As on a real host, a directory counts as written when an item comes or goes. */
function touchParent({ store, clock }: FileState, child: Item): void {
  const parent = parentItem(store, child)
  if (parent) store.put({ ...parent, writtenAt: clock.now() })
}

/**
 * Moves a tree to a free path in an existing directory.
 * @param newOwnerBelow If given, all below the top becomes this user's, with no grants or history.
 */
export function move(files: FileState, top: Item, to: string, newOwnerBelow?: string): Item {
  const { store, journal } = files
  const below = store.descendants(top)
  const moved = { ...top, path: to }
  const keepsAccess = newOwnerBelow === undefined
  checkPath(to)
  remove(files, top)
  store.put(moved)
  touchParent(files, moved)
  for (const item of below) {
    const path = rebase(item.path, top.path, to)
    checkPath(path)
    store.put(keepsAccess ? { ...item, path } : { ...item, path, owner: newOwnerBelow, grants: [] })
  }
  const arrival = { from: top.path, carriesBelow: keepsAccess }
  journal.record({ system: top.system, path: to, arrival })
  return moved
}

export interface CopyPlan {
  /** Where the copy goes. */
  readonly system: string
  /** Each directory comes before its contents. */
  readonly steps: { original: Item; path: string; old: Item | undefined }[]
  /** Where a file would meet a directory. What is there, and below the original, is left out. */
  readonly clashes: string[]
}

/** By default the copy stays on its system, and has all that is now below the top. */
export function planCopy(
  store: Store,
  top: Item,
  to: string,
  { system = top.system, below = store.descendants(top) } = {},
): CopyPlan {
  const plan: CopyPlan = { system, steps: [], clashes: [] }
  for (const original of [top, ...below]) {
    const path = rebase(original.path, top.path, to)
    const lastClash = plan.clashes.at(-1)
    if (lastClash && isBelow(path, lastClash)) continue
    checkPath(path)
    const old = store.item(system, path)
    if (old && old.type !== original.type) plan.clashes.push(path)
    else plan.steps.push({ original, path, old })
  }
  return plan
}

interface CopyOptions {
  /** For the history of each new item. */
  note?: Note
  /** The item whose mode a new one starts from: by default its original. With none, it starts as an upload does. */
  modelFor?: (original: Item) => Item | undefined
}

/** Files replace files and directories merge. */
export function copy(
  files: FileState,
  { system, steps }: CopyPlan,
  accessFor: NewItemAccess,
  { note, modelFor = (original) => original }: CopyOptions = {},
): void {
  const { store, journal, clock } = files
  store.checkRoom({
    items: steps.filter(({ old }) => !old).length,
    bytes: sum(steps, ({ original, old }) => original.content.length - (old?.content.length ?? 0)),
  })
  const writtenAt = clock.now()
  let lastNewTree: string | undefined
  for (const { original, path, old } of steps) {
    const { type, content, stat } = original
    if (old) {
      if (old.type === 'file') store.put({ ...old, content, stat, writtenAt })
      continue
    }
    const parent = nearestItem(store, system, parentOf(path))
    const acl = inheritedAcl(parent, type, modelFor(original))
    const item = { ...original, system, path, ...accessFor(parent, original), writtenAt, acl }
    store.put(item)
    // One event stands for a whole new tree.
    if (lastNewTree && isBelow(path, lastNewTree)) continue
    touchParent(files, item)
    journal.record({ system, path, arrival: 'new', own: note, below: note })
    lastNewTree = path
  }
}
