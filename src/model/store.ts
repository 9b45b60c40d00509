import type { Link } from './link.js'
import type { Links } from './links.js'
import { parentOf, ROOT } from './path.js'
import type { RowChange, Rows } from './rows.js'
import type { Item, Size, Stub, System, User, World } from './world.js'

/** What a store asks before it keeps a change. Each check throws a `Refusal` to turn it down. */
export interface Allowance {
  /** @param onlyRemoves Whether the change has added nothing. Remembering a removal has weight too. */
  checkWeight(growth: number, onlyRemoves: boolean): void
  checkSize(before: Size, after: Size): void
}

/** The state of one namespace. It knows no access rules, and refuses a write that it has no room for. */
export interface Store {
  /** Holds every later write to these limits. */
  keepWithin(allowance: Allowance): void
  /** Runs several writes as one: if `work` throws or a limit is passed, none of them is kept. */
  transaction<T>(work: () => T): T
  /** Refuses at once if so many more items and bytes would pass a limit, before any work is done. */
  checkRoom(growth: Pick<Size, 'items' | 'bytes'>): void
  /** Goes up with each write that is kept. */
  revision(): number
  /** Forgets everything and starts from this world. */
  load(world: World): void
  tenant(): string
  stubs(): readonly Stub[]
  user(username: string): User | undefined
  userWithToken(token: string): User | undefined
  /** In the order of their names, however a fixture lists them. */
  users(): Iterable<User>
  system(id: string): System | undefined
  /** In the order of their ids. */
  systems(): Iterable<System>
  /** Adds or replaces a system. A new one needs its root next. */
  putSystem(system: System): void
  /** v3's rows. Change them through `changeRows` alone. */
  rows(system: System): Rows
  /** Gives the part of the change that had an effect. That also gives the system a v3 block. */
  changeRows(system: System, change: RowChange): Required<RowChange>
  /** Change them through `putLink` and `removeLink` alone. */
  links(): Links
  /** Adds or replaces a link. */
  putLink(link: Link): void
  removeLink(link: Link): void
  item(system: string, path: string): Item | undefined
  /** A slice of a directory's children, in the order of `byName`. */
  children(directory: Item, from: number, to: number): { total: number; items: Item[] }
  /** Everything below an item, each directory just before its contents. */
  descendants(item: Item): Item[]
  /** Adds or replaces an item. Its parent must exist. */
  put(item: Item): void
  /** Replaces each item below a directory with a version that differs only in its grants or its ACL. */
  regrantBelow(directory: Item, change: (item: Item) => Item): void
  /** Removes an item and all below it. */
  remove(item: Item): void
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
