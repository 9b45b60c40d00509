import { byCodePoint } from '../text/values.js'
import { parentOf } from './path.js'
import { descendants, type Store } from './store.js'
import type { Item, Size, System, User, World } from './world.js'

interface Overlay {
  /** `null` hides an item of the shared world. */
  items: Map<string, Item | null>
  children: Map<string, string[]>
}

/**
 * A shared, read-only world with this store's own changes laid over it. Making or resetting one
 * therefore costs the same however large the world is.
 */
export class TreeStore implements Store {
  #world: World
  #size: Size
  #overlays = new Map<string, Overlay>()

  constructor(world: World) {
    this.#world = world
    this.#size = world.size
  }

  load(world: World): void {
    this.#world = world
    this.#size = world.size
    this.#overlays = new Map()
  }

  user(username: string): User | undefined {
    return this.#world.users.get(username)
  }

  userWithToken(token: string): User | undefined {
    return this.#world.usersByToken.get(token)
  }

  users(): Iterable<User> {
    return this.#world.users.values()
  }

  system(id: string): System | undefined {
    return this.#world.systems.get(id)
  }

  systems(): Iterable<System> {
    return this.#world.systems.values()
  }

  item(system: string, path: string): Item | undefined {
    const changed = this.#overlays.get(system)?.items.get(path)
    if (changed !== undefined) return changed ?? undefined
    return this.#world.trees.get(system)?.items.get(path)
  }

  childPaths({ system, path }: Pick<Item, 'system' | 'path'>): readonly string[] {
    return (
      this.#overlays.get(system)?.children.get(path) ??
      this.#world.trees.get(system)?.children.get(path) ??
      []
    )
  }

  put(item: Item): void {
    const old = this.item(item.system, item.path)
    if (!old) {
      const siblings = this.#ownSiblings(item)
      siblings.splice(sortedIndex(siblings, item.path), 0, item.path)
    }
    if (old?.content !== item.content) {
      this.#grow(old ? 0 : 1, item.content.length - (old?.content.length ?? 0))
    }
    if (old !== item) this.#overlay(item.system).items.set(item.path, item)
  }

  remove(item: Item): void {
    const overlay = this.#overlay(item.system)
    const shared = this.#world.trees.get(item.system)
    for (const { path, content } of descendants(this, item, [item])) {
      this.#grow(-1, -content.length)
      if (shared?.items.has(path)) overlay.items.set(path, null)
      else overlay.items.delete(path)
      if (shared?.children.has(path)) overlay.children.set(path, [])
      else overlay.children.delete(path)
    }
    const siblings = this.#ownSiblings(item)
    siblings.splice(sortedIndex(siblings, item.path), 1)
  }

  size(): Size {
    return this.#size
  }

  #grow(items: number, bytes: number): void {
    this.#size = { items: this.#size.items + items, bytes: this.#size.bytes + bytes }
  }

  #overlay(system: string): Overlay {
    let overlay = this.#overlays.get(system)
    if (!overlay) {
      overlay = { items: new Map(), children: new Map() }
      this.#overlays.set(system, overlay)
    }
    return overlay
  }

  /** The list that holds this item's path, copied from the shared world on first write. */
  #ownSiblings({ system, path }: Item): string[] {
    const { children } = this.#overlay(system)
    const parent = parentOf(path)
    const siblings = children.get(parent) ?? [...this.childPaths({ system, path: parent })]
    children.set(parent, siblings)
    return siblings
  }
}

function sortedIndex(paths: readonly string[], path: string): number {
  let low = 0
  let high = paths.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (byCodePoint(paths[middle] ?? '', path) < 0) low = middle + 1
    else high = middle
  }
  return low
}
