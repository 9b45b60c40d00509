import { firstIndex, sortedBy } from '../base/values.js'
import type { Link } from './link.js'
import type { Links } from './links.js'
import { Overlay, OWN_NODE } from './overlay.js'
import { byName, parentOf, ROOT } from './path.js'
import type { RowChange, Rows } from './rows.js'
import type { Allowance, Store } from './store.js'
import { v3Of } from './v3-block.js'
import { itemWeight, systemWeight } from './weight.js'
import type { Item, Size, Stub, System, TreeNode, User, World } from './world.js'

/**
 * A shared, read-only world with this store's own changes laid over it. Making or resetting one
 * therefore costs the same however large the world is.
 */
export class TreeStore implements Store {
  #world: World
  #overlay: Overlay
  #allowance: Allowance | undefined
  #revision = 0
  #isInTransaction = false
  /** Whether the open transaction has added nothing so far. */
  #onlyRemoves = true

  constructor(world: World) {
    this.#world = world
    this.#overlay = new Overlay(world.size)
  }

  load(world: World): void {
    this.#world = world
    this.#overlay = new Overlay(world.size)
  }

  keepWithin(allowance: Allowance): void {
    this.#allowance = allowance
  }

  transaction<T>(work: () => T): T {
    if (this.#isInTransaction) return work()
    const revision = this.#revision
    this.#isInTransaction = true
    this.#onlyRemoves = true
    try {
      const result = work()
      if (this.#revision !== revision) {
        this.#allowance?.checkSize(this.#overlay.committed.size, this.#overlay.size)
        this.#overlay.commit()
      }
      return result
    } catch (error) {
      this.#overlay.rollBack()
      this.#revision = revision
      throw error
    } finally {
      this.#isInTransaction = false
    }
  }

  revision(): number {
    return this.#revision
  }

  checkRoom({ items, bytes }: Pick<Size, 'items' | 'bytes'>): void {
    const { size, committed } = this.#overlay
    const after = { ...size, items: size.items + items, bytes: size.bytes + bytes }
    this.#allowance?.checkSize(committed.size, after)
  }

  tenant(): string {
    return this.#world.tenant
  }

  stubs(): readonly Stub[] {
    return this.#world.stubs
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
    return this.#overlay.system(id) ?? this.#world.systems.get(id)
  }

  systems(): Iterable<System> {
    const byId = new Map([...this.#world.systems, ...this.#overlay.changedSystems()])
    return sortedBy(byId.values(), ({ id }) => id)
  }

  putSystem(system: System): void {
    this.#write(() => {
      const old = this.system(system.id)
      if (!old || systemWeight(system) > systemWeight(old)) this.#onlyRemoves = false
      this.#overlay.setSystem(system, old)
    })
  }

  rows(system: System): Rows {
    return this.#overlay.rows(system.id) ?? v3Of(system).rows
  }

  changeRows(system: System, requested: RowChange): Required<RowChange> {
    const change = this.rows(system).effectOf(requested)
    if (change.remove.length + change.add.length === 0) return change
    this.#write(() => {
      const current = this.system(system.id) ?? system
      const v3 = v3Of(current)
      if (!current.v3) this.#overlay.setSystem({ ...current, v3 }, current)
      if (change.add.length > 0) this.#onlyRemoves = false
      this.#overlay.changeRows(system.id, v3.rows, change)
    })
    return change
  }

  links(): Links {
    return this.#overlay.links() ?? this.#world.links
  }

  putLink(link: Link): void {
    this.#write(() => {
      if (!this.links().get(link.id)) this.#onlyRemoves = false
      this.#overlay.setLink(link.id, link, this.#world.links)
    })
  }

  removeLink({ id }: Link): void {
    this.#write(() => this.#overlay.setLink(id, undefined, this.#world.links))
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
    this.#write(() => {
      const node = this.#node(item.system, item.path)
      if (node) return this.#replace(node, item)
      const added = { item, children: [], slot: OWN_NODE }
      this.#onlyRemoves = false
      if (item.path !== ROOT) {
        const { parent, index } = this.#placeAmongSiblings(item)
        this.#overlay.spliceChildren(parent, index, 0, added)
      }
      this.#overlay.addNode(added)
    })
  }

  regrantBelow(directory: Item, change: (item: Item) => Item): void {
    this.#write(() => {
      this.#walkBelow(this.#node(directory.system, directory.path), (node) => {
        const old = this.#overlay.itemOf(node)
        const item = change(old)
        if (item === old) return
        this.#replace(node, item)
        // After each item, since the whole change could itself outgrow the heap.
        this.#checkWeight()
      })
    })
  }

  remove(item: Item): void {
    const top = this.#node(item.system, item.path)
    if (!top) return
    const sharedTree = this.#world.trees.get(item.system)
    const removeNode = (node: TreeNode): void => {
      this.#overlay.removeNode(node, sharedTree?.has(node.item.path) ?? false)
    }
    this.#write(() => {
      const { parent, index } = this.#placeAmongSiblings(item)
      if (this.#overlay.childrenOf(parent)[index] !== top) {
        throw new Error(`The store has lost the place of ${item.path} in its directory`)
      }
      this.#overlay.spliceChildren(parent, index, 1)
      this.#walkBelow(top, removeNode)
      removeNode(top)
    })
  }

  size(): Size {
    return this.#overlay.size
  }

  weight(): number {
    return this.#overlay.weight
  }

  /** Every write comes through here, so none can pass the budget. */
  #write(change: () => void): void {
    this.transaction(() => {
      this.#revision++
      change()
      this.#checkWeight()
    })
  }

  #checkWeight(): void {
    const { weight, committed } = this.#overlay
    this.#allowance?.checkWeight(weight - committed.weight, this.#onlyRemoves)
  }

  #replace(node: TreeNode, item: Item): void {
    this.#onlyRemoves &&= itemWeight(item) <= itemWeight(this.#overlay.itemOf(node))
    this.#overlay.setItem(node, item)
  }

  #node(system: string, path: string): TreeNode | undefined {
    const changed = this.#overlay.node(system, path)
    if (changed === null) return undefined
    return changed ?? this.#world.trees.get(system)?.get(path)
  }

  #walkBelow(node: TreeNode | undefined, visit: (node: TreeNode) => void): void {
    if (!node) return
    for (const child of this.#overlay.childrenOf(node)) {
      visit(child)
      if (child.item.type === 'dir') this.#walkBelow(child, visit)
    }
  }

  /** Where an item is, or would be, in the sorted list of its parent's children. */
  #placeAmongSiblings({ system, path }: Item): { parent: TreeNode; index: number } {
    const parent = this.#node(system, parentOf(path))
    if (!parent) throw new Error(`The parent of ${path} does not exist`)
    const siblings = this.#overlay.childrenOf(parent)
    return { parent, index: firstIndex(siblings, ({ item }) => byName(item.path, path) >= 0) }
  }
}
