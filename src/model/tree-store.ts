import { firstIndex } from '../base/values.js'
import { Overlay, OWN_NODE } from './overlay.js'
import { byName, parentOf } from './path.js'
import { type RowChange, Rows } from './rows.js'
import type { Store } from './store.js'
import { v3Of } from './v3-block.js'
import type { Item, Size, System, TreeNode, User, World } from './world.js'

/**
 * A shared, read-only world with this store's own changes laid over it. Making or resetting one
 * therefore costs the same however large the world is.
 */
export class TreeStore implements Store {
  #world: World
  #size: Size
  #overlay = new Overlay()

  constructor(world: World) {
    this.#world = world
    this.#size = world.size
  }

  load(world: World): void {
    this.#world = world
    this.#size = world.size
    this.#overlay = new Overlay()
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
    return this.#overlay.systems.get(id) ?? this.#world.systems.get(id)
  }

  systems(): Iterable<System> {
    return [...this.#world.systems.values()].map(
      (each) => this.#overlay.systems.get(each.id) ?? each,
    )
  }

  putSystem(system: System): void {
    this.#overlay.systems.set(system.id, system)
  }

  rows(system: System): Rows {
    return this.#overlay.rows.get(system.id) ?? v3Of(system).rows
  }

  changeRows(system: System, change: RowChange): void {
    const v3 = v3Of(system)
    const rows = this.#overlay.rows.get(system.id) ?? new Rows(v3.rows)
    const before = system.v3 ? rows.size : 0
    if (!system.v3) this.putSystem({ ...system, v3 })
    this.#overlay.rows.set(system.id, rows.change(change))
    this.#size = { ...this.#size, rows: this.#size.rows + rows.size - before }
  }

  item(system: string, path: string): Item | undefined {
    const node = this.#node(system, path)
    return node && this.#overlay.itemOf(node)
  }

  children({ system, path }: Item, from: number, to: number): { total: number; items: Item[] } {
    const node = this.#node(system, path)
    const children = node ? this.#overlay.childrenOf(node) : []
    return {
      total: children.length,
      items: children.slice(from, to).map((child) => this.#overlay.itemOf(child)),
    }
  }

  descendants({ system, path }: Item): Item[] {
    const found: Item[] = []
    this.#walkBelow(this.#node(system, path), (node) => found.push(this.#overlay.itemOf(node)))
    return found
  }

  put(item: Item): void {
    const node = this.#node(item.system, item.path)
    if (node) {
      this.#grow(0, item.content.length - this.#overlay.itemOf(node).content.length)
      this.#overlay.setItem(node, item)
    } else {
      const added = { item, children: [], slot: OWN_NODE }
      this.#spliceSiblings(item, 0, added)
      this.#overlay.nodes.set(item.system + item.path, added)
      this.#grow(1, item.content.length)
    }
  }

  regrantBelow({ system, path }: Item, change: (item: Item) => Item): void {
    this.#walkBelow(this.#node(system, path), (node) => {
      const item = this.#overlay.itemOf(node)
      const changed = change(item)
      if (changed !== item) this.#overlay.setItem(node, changed)
    })
  }

  remove(item: Item): void {
    const shared = this.#world.trees.get(item.system)
    for (const { system, path, content } of [item, ...this.descendants(item)]) {
      const node = shared?.get(path)
      if (node) {
        // Putting the shared item back lets go of any content that replaced it.
        this.#overlay.setItem(node, node.item)
        this.#overlay.nodes.set(system + path, null)
      } else {
        this.#overlay.nodes.delete(system + path)
      }
      this.#grow(-1, -content.length)
    }
    this.#spliceSiblings(item, 1)
  }

  size(): Size {
    return this.#size
  }

  #node(system: string, path: string): TreeNode | undefined {
    const { nodes } = this.#overlay
    const changed = nodes.size > 0 ? nodes.get(system + path) : undefined
    return changed === undefined ? this.#world.trees.get(system)?.get(path) : (changed ?? undefined)
  }

  #walkBelow(node: TreeNode | undefined, visit: (node: TreeNode) => void): void {
    for (const child of node ? this.#overlay.childrenOf(node) : []) {
      visit(child)
      if (child.item.type === 'dir') this.#walkBelow(child, visit)
    }
  }

  /** Removes or inserts at an item's sorted place among its parent's children. */
  #spliceSiblings({ system, path }: Item, removed: number, ...inserted: TreeNode[]): void {
    const parent = this.#node(system, parentOf(path))
    if (!parent) throw new Error(`The parent of ${path} does not exist`)
    const siblings = this.#overlay.ownChildrenOf(parent)
    const place = firstIndex(siblings, ({ item }) => byName(item.path, path) >= 0)
    siblings.splice(place, removed, ...inserted)
  }

  #grow(items: number, bytes: number): void {
    this.#size = { ...this.#size, items: this.#size.items + items, bytes: this.#size.bytes + bytes }
  }
}
