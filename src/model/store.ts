import { parentOf, ROOT } from './path.js'
import type { RowChange, Rows } from './rows.js'
import type { Item, Size, System, User, World } from './world.js'

export interface Room {
  /** A weight that is sure to be admitted. */
  readonly spare: number
  /** Hears the growth so far, before anything has changed, and may throw. */
  admit(growth: number): void
}

/** The state of one namespace. It knows no rules. */
export interface Store {
  /** Forgets everything and starts from this world. */
  load(world: World): void
  user(username: string): User | undefined
  userWithToken(token: string): User | undefined
  users(): Iterable<User>
  system(id: string): System | undefined
  systems(): Iterable<System>
  /** Replaces the system with this id. */
  putSystem(system: System): void
  /** v3's rows. Change them through `changeRows` alone. */
  rows(system: System): Rows
  /** Also gives the system a v3 block, if it had none. */
  changeRows(system: System, change: RowChange): void
  item(system: string, path: string): Item | undefined
  /** A slice of a directory's children, in the order of `byName`. */
  children(directory: Item, from: number, to: number): { total: number; items: Item[] }
  /** Everything below an item, each directory just before its contents. */
  descendants(item: Item): Item[]
  /** Adds or replaces an item. Its parent must exist. */
  put(item: Item): void
  /** Replaces each item below a directory with a version that differs only in its grants. */
  regrantBelow(directory: Item, change: (item: Item) => Item, room?: Room): void
  /** Removes an item and all below it. */
  remove(item: Item): void
  /** In weight, if this item were put. */
  growthByReplacing(item: Item): number
  /** Removing what the world shares takes room instead of freeing it. */
  growthByRemoving(item: Item): number
  size(): Size
  /** Of what this store has added to its world. */
  weight(): number
}

export function parentItem(store: Store, item: Item): Item | undefined {
  return item.path === ROOT ? undefined : store.item(item.system, parentOf(item.path))
}

/** The item at a path, or else the closest one above it. */
export function nearestItem(store: Pick<Store, 'item'>, system: string, path: string): Item {
  const item = store.item(system, path)
  if (item) return item
  if (path === ROOT) throw new Error(`The store has lost the root of the system ${system}`)
  return nearestItem(store, system, parentOf(path))
}

export function nearestDirectory(store: Pick<Store, 'item'>, system: string, path: string): Item {
  const item = nearestItem(store, system, path)
  return item.type === 'dir' ? item : nearestItem(store, system, parentOf(item.path))
}
