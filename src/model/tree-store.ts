import { firstIndex } from '../base/values.js'
import { Overlay, OWN_NODE } from './overlay.js'
import { byName, parentOf } from './path.js'
import { type RowChange, Rows } from './rows.js'
import type { Room, Store } from './store.js'
import { v3Of } from './v3-block.js'
import { itemWeight, removalWeight, rolesWeight } from './weight.js'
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
    const old = this.#overlay.systems.get(system.id)
    this.#overlay.weight += rolesWeight(system) - (old ? rolesWeight(old) : 0)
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
    const { weight } = rows
    this.#overlay.rows.set(system.id, rows.change(change))
    this.#overlay.weight += rows.weight - weight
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
      const key = item.system + item.path
      this.#overlay.weight +=
        itemWeight(item) - (this.#overlay.nodes.has(key) ? removalWeight(item) : 0)
      this.#overlay.nodes.set(key, added)
      this.#grow(1, item.content.length)
    }
  }

  regrantBelow(directory: Item, change: (item: Item) => Item, room?: Room): void {
    const overlay = this.#overlay
    const top = this.#node(directory.system, directory.path)
    // At worst, every shared item is copied, and gains all of the directory's grants.
    if (room && this.#world.weight + this.#size.items * itemWeight(directory) > room.spare) {
      // A dry run, since keeping its results could itself outgrow the heap.
      let growth = 0
      this.#walkBelow(top, (node) => {
        growth += overlay.weightAt(node, change(overlay.itemOf(node))) - overlay.weightAt(node)
        room.admit(growth)
      })
    }
    this.#walkBelow(top, (node) => {
      const old = overlay.itemOf(node)
      const item = change(old)
      if (item !== old) overlay.setItem(node, item)
    })
  }

  growthByReplacing(item: Item): number {
    const node = this.#node(item.system, item.path)
    return node
      ? this.#overlay.weightAt(node, item) - this.#overlay.weightAt(node)
      : itemWeight(item)
  }

  remove(item: Item): void {
    const overlay = this.#overlay
    const shared = this.#world.trees.get(item.system)
    const weight = overlay.weight + this.growthByRemoving(item)
    for (const { system, path, content } of [item, ...this.descendants(item)]) {
      const node = shared?.get(path)
      if (node) {
        // Putting the shared item back lets go of any content that replaced it.
        if (overlay.itemOf(node) !== node.item) overlay.setItem(node, node.item)
        overlay.nodes.set(system + path, null)
      } else {
        overlay.nodes.delete(system + path)
      }
      this.#grow(-1, -content.length)
    }
    overlay.weight = weight
    this.#spliceSiblings(item, 1)
  }

  growthByRemoving({ system, path }: Item): number {
    const shared = this.#world.trees.get(system)
    let growth = 0
    const count = (node: TreeNode): void => {
      growth +=
        (shared?.has(node.item.path) ? removalWeight(node.item) : 0) - this.#overlay.weightAt(node)
    }
    const top = this.#node(system, path)
    if (top) count(top)
    this.#walkBelow(top, count)
    return growth
  }

  size(): Size {
    return this.#size
  }

  weight(): number {
    return this.#overlay.weight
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
