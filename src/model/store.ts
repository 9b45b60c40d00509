import { parentOf, ROOT } from './path.js'
import type { Item, Size, System, User, World } from './world.js'

/** The state of one namespace. It knows no rules. */
export interface Store {
  /** Forgets everything and starts from this world. */
  load(world: World): void
  user(username: string): User | undefined
  userWithToken(token: string): User | undefined
  users(): Iterable<User>
  system(id: string): System | undefined
  systems(): Iterable<System>
  item(system: string, path: string): Item | undefined
  /** The paths of a directory's children, sorted by code point. */
  childPaths(directory: Item): readonly string[]
  /** Adds or replaces an item. Its parent must exist. */
  put(item: Item): void
  /** Removes an item and all below it. */
  remove(item: Item): void
  size(): Size
}

export function children(store: Store, directory: Item, from?: number, to?: number): Item[] {
  const paths = store.childPaths(directory).slice(from, to)
  return paths.flatMap((path) => store.item(directory.system, path) ?? [])
}

/** Everything below an item, each directory just before its contents. */
export function descendants(store: Store, item: Item, found: Item[] = []): Item[] {
  if (item.type === 'file') return found
  for (const path of store.childPaths(item)) {
    const child = store.item(item.system, path)
    if (!child) continue
    found.push(child)
    descendants(store, child, found)
  }
  return found
}

export function parentItem(store: Store, item: Item): Item | undefined {
  return item.path === ROOT ? undefined : store.item(item.system, parentOf(item.path))
}

/** The item at a path, or else the closest one above it. */
export function nearestItem(store: Store, system: string, path: string): Item {
  const item = store.item(system, path)
  if (item) return item
  if (path === ROOT) throw new Error(`The store has lost the root of the system ${system}`)
  return nearestItem(store, system, parentOf(path))
}
