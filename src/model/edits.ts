import type { Bytes } from '../base/bytes.js'
import { sum } from '../base/values.js'
import type { Journal, Note } from './journal.js'
import { checkPath, isBelow, parentOf, rebase } from './path.js'
import { nearestItem, type Store } from './store.js'
import { grantsWeight, itemWeight } from './weight.js'
import { type Growth, type Item, NO_CONTENT } from './world.js'

// The changes to a tree that both APIs make. Each checks its limits first, and knows no access rule.

/** A namespace's files. */
export interface FileState {
  readonly store: Store
  readonly journal: Journal
  /** Refuses if the state may not grow by this much. */
  checkRoom(growth: Partial<Growth>): void
  /**
   * The same for weight alone. It is measured from the start of the request, so a request that was
   * admitted as a whole is never refused a part.
   */
  checkBudget(growth: number, isRemoval?: boolean): void
  spareWeight(): number
}

/** Who owns a new item and who is granted what, given its directory and, for a copy, its original. */
export type NewItemAccess = (parent: Item, original?: Item) => Pick<Item, 'owner' | 'grants'>

/** The directories that would have to be made for one to be at this path, from the top down. */
export function missingDirectories(nearest: Item, path: string): string[] {
  const missing: string[] = []
  for (let at = path; at !== nearest.path; at = parentOf(at)) missing.unshift(at)
  return missing
}

export function growthByDirectories(
  paths: readonly string[],
  { grants }: Pick<Item, 'grants'>,
): Pick<Growth, 'items' | 'weight'> {
  return {
    items: paths.length,
    weight: sum(paths, (path) => itemWeight({ path, grants, content: NO_CONTENT })),
  }
}

export function growthByFile(
  file: Pick<Item, 'path' | 'grants' | 'content'>,
  old: Item | undefined,
): Omit<Growth, 'rows'> {
  return {
    items: old ? 0 : 1,
    bytes: file.content.length - (old?.content.length ?? 0),
    weight: itemWeight(file),
  }
}

/** @param nearest The closest item at or above the path, which must be a directory. */
export function makeDirectories(
  files: FileState,
  nearest: Item,
  path: string,
  accessFor: NewItemAccess,
): Item {
  const missing = missingDirectories(nearest, path)
  files.checkRoom(growthByDirectories(missing, accessFor(nearest)))
  return missing.reduce(
    (parent, at) => create(files, parent, at, 'dir', NO_CONTENT, accessFor),
    nearest,
  )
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
  files.checkRoom(
    growthByFile({ path, content, grants: (old ?? accessFor(directory)).grants }, old),
  )
  if (!old) return create(files, directory, path, 'file', content, accessFor)
  const file = { ...old, content, stat: undefined }
  files.store.put(file)
  return file
}

function create(
  files: FileState,
  parent: Item,
  path: string,
  type: Item['type'],
  content: Bytes,
  accessFor: NewItemAccess,
): Item {
  const { owner, grants } = accessFor(parent)
  const item = { system: parent.system, path, type, owner, content, grants, stat: undefined }
  files.store.put(item)
  files.journal.record({ system: item.system, path, arrival: 'new' })
  return item
}

/** The weight that a move would add. Refuses if an item would be too long or too deep. */
export function planMove(store: Store, top: Item, to: string): number {
  const arriving = sum([top, ...store.descendants(top)], (item) => {
    const path = rebase(item.path, top.path, to)
    checkPath(path)
    return itemWeight({ ...item, path })
  })
  return arriving + store.growthByRemoving(top)
}

/**
 * Moves a tree to a free path in an existing directory.
 * @param heir If given, all below the top becomes this user's, with no grants and no past.
 */
export function move(files: FileState, top: Item, to: string, heir?: string): Item {
  const { store, journal } = files
  files.checkBudget(planMove(store, top, to))
  const below = store.descendants(top)
  const moved = { ...top, path: to }
  store.remove(top)
  store.put(moved)
  for (const item of below) {
    const path = rebase(item.path, top.path, to)
    store.put(heir === undefined ? { ...item, path } : { ...item, path, owner: heir, grants: [] })
  }
  journal.record({
    system: top.system,
    path: to,
    arrival: { from: top.path, carriesBelow: heir === undefined },
  })
  return moved
}

export interface CopyPlan {
  /** Each directory comes before its contents. */
  readonly steps: { original: Item; path: string; old: Item | undefined }[]
  /** Where a file would meet a directory. What is there, and below the original, is left out. */
  readonly clashes: string[]
  readonly growth: Omit<Growth, 'rows'>
}

export function planCopy(store: Store, top: Item, to: string): CopyPlan {
  const [steps, clashes]: [CopyPlan['steps'], string[]] = [[], []]
  const growth = { items: 0, bytes: 0, weight: 0 }
  for (const original of [top, ...store.descendants(top)]) {
    const path = rebase(original.path, top.path, to)
    const lastClash = clashes.at(-1)
    if (lastClash && isBelow(path, lastClash)) continue
    checkPath(path)
    const old = store.item(top.system, path)
    if (old && old.type !== original.type) {
      clashes.push(path)
      continue
    }
    steps.push({ original, path, old })
    growth.items += old ? 0 : 1
    growth.weight += itemWeight({ ...original, path, grants: old?.grants ?? [] })
    growth.bytes += original.content.length - (old?.content.length ?? 0)
  }
  return { steps, clashes, growth }
}

/** Files replace files and directories merge. Each new item gets the note. */
export function copy(
  files: FileState,
  { steps, growth }: CopyPlan,
  accessFor: NewItemAccess,
  note?: Note,
): void {
  const { store, journal } = files
  files.checkRoom({ ...growth, weight: growth.weight + endowmentWeight(store, steps, accessFor) })
  let newTree: string | undefined
  for (const { original, path, old } of steps) {
    const { system, content, stat } = original
    if (old) {
      if (old.type === 'file') store.put({ ...old, content, stat })
      continue
    }
    store.put({
      ...original,
      path,
      ...accessFor(nearestItem(store, system, parentOf(path)), original),
    })
    if (newTree && isBelow(path, newTree)) continue
    journal.record({ system, path, arrival: 'new', own: note, below: note })
    newTree = path
  }
}

/** New items inherit at most what the closest directory that exists hands down. */
function endowmentWeight(store: Store, steps: CopyPlan['steps'], accessFor: NewItemAccess): number {
  const handedDown = new Map<string, number>()
  return sum(steps, ({ original: { system }, path, old }) => {
    if (old) return 0
    const parent = parentOf(path)
    const weight =
      handedDown.get(parent) ?? grantsWeight(accessFor(nearestItem(store, system, parent)))
    handedDown.set(parent, weight).set(path, weight)
    return weight
  })
}
