import type { Link } from './link.js'
import { Links } from './links.js'
import { type RowChange, Rows } from './rows.js'
import { changeWeight, itemWeight, removalWeight, systemWeight } from './weight.js'
import type { Item, Size, System, TreeNode } from './world.js'

const PAGE_SIZE = 256
const POINTER_BYTES = 8

/** The slot of a node that one store made for itself, and may therefore change in place. */
export const OWN_NODE = -1

type ItemPage = (Item | undefined)[]

/** One store's changes to a shared world. Those since the last `commit` can be rolled back. */
export class Overlay {
  /** Nodes that were added, or with `null` removed, by system and path. */
  readonly #nodes = new Map<string, TreeNode | null>()
  readonly #systems = new Map<string, System>()
  readonly #rows = new Map<string, Rows>()
  #links: Links | undefined
  // By slot rather than by path: hashing 100,000 paths took most of a recursive grant's time.
  readonly #pages: (ItemPage | undefined)[] = []
  readonly #children = new WeakMap<TreeNode, TreeNode[]>()

  readonly #undoSteps: (() => void)[] = []
  /** The page that was last copied for undoing. Further writes to it need no step of their own. */
  #copiedPage: ItemPage | undefined

  /** The weight of all that is held here. */
  weight = 0
  committed: { readonly weight: number; readonly size: Size }

  /** @param size The size of the world with these changes. */
  constructor(public size: Size) {
    this.committed = { weight: 0, size }
  }

  commit(): void {
    this.#undoSteps.length = 0
    this.#copiedPage = undefined
    this.committed = { weight: this.weight, size: this.size }
  }

  rollBack(): void {
    for (const undo of this.#undoSteps.reverse()) undo()
    this.weight = this.committed.weight
    this.size = this.committed.size
    this.commit()
  }

  /** `null` if the node was removed, and `undefined` if the world's own answer stands. */
  node(system: string, path: string): TreeNode | null | undefined {
    return this.#nodes.size > 0 ? this.#nodes.get(system + path) : undefined
  }

  addNode(node: TreeNode): void {
    const { item } = node
    const key = item.system + item.path
    if (this.#nodes.has(key)) this.weight -= removalWeight(item)
    this.weight += itemWeight(item)
    this.#set(this.#nodes, key, node)
    this.#grow({ items: 1, bytes: item.content.length })
  }

  /** @param hidesShared Whether the world has a node at this path, which must stay out of sight. */
  removeNode(node: TreeNode, hidesShared: boolean): void {
    // Putting the shared item back lets go of any content that replaced it.
    if (this.itemOf(node) !== node.item) this.setItem(node, node.item)
    const { item } = node
    this.weight -= this.#weightAt(node, item)
    if (hidesShared) this.weight += removalWeight(item)
    this.#set(this.#nodes, item.system + item.path, hidesShared ? null : undefined)
    this.#grow({ items: -1, bytes: -item.content.length })
  }

  itemOf({ item, slot }: TreeNode): Item {
    if (slot === OWN_NODE) return item
    return this.#pages[Math.floor(slot / PAGE_SIZE)]?.[slot % PAGE_SIZE] ?? item
  }

  setItem(node: TreeNode, item: Item): void {
    const old = this.itemOf(node)
    this.weight += this.#weightAt(node, item) - this.#weightAt(node, old)
    if (item.content !== old.content)
      this.#grow({ bytes: item.content.length - old.content.length })
    if (node.slot === OWN_NODE) this.#setOwnItem(node, item)
    else this.#writablePage(Math.floor(node.slot / PAGE_SIZE))[node.slot % PAGE_SIZE] = item
  }

  // This and #copyPage stand apart because a function that holds a closure allocates on every call,
  // which slowed a recursive grant.
  #setOwnItem(node: TreeNode, item: Item): void {
    const old = node.item
    node.item = item
    this.#undoSteps.push(() => {
      node.item = old
    })
  }

  childrenOf(node: TreeNode): readonly TreeNode[] {
    if (node.item.type === 'file') return node.children
    return this.#children.get(node) ?? node.children
  }

  /** As an array's `splice`. A directory's children are copied on their first change. */
  spliceChildren(parent: TreeNode, index: number, count: number, ...added: TreeNode[]): void {
    const own = this.#children.get(parent)
    const children = own ?? [...parent.children]
    if (!own) {
      this.weight += POINTER_BYTES * children.length
      this.#children.set(parent, children)
      this.#undoSteps.push(() => this.#children.delete(parent))
    }
    const removed = children.splice(index, count, ...added)
    this.#undoSteps.push(() => children.splice(index, added.length, ...removed))
  }

  system(id: string): System | undefined {
    return this.#systems.get(id)
  }

  changedSystems(): ReadonlyMap<string, System> {
    return this.#systems
  }

  /** @param current The system as it is now, whether here or in the world. */
  setSystem(system: System, current: System | undefined): void {
    const old = this.#systems.get(system.id)
    this.weight += systemWeight(system) - (old ? systemWeight(old) : 0)
    this.#set(this.#systems, system.id, system)
    if (!current) this.#grow({ systems: 1 })
    // A first v3 block brings the rows that `public` and the roles had implied.
    if (system.v3 && !current?.v3) this.#grow({ rows: system.v3.rows.size })
  }

  links(): Links | undefined {
    return this.#links
  }

  /** @param shared The links that the world started with. */
  setLink(id: string, link: Link | undefined, shared: Links): void {
    this.#links ??= new Links(shared)
    const { weight, size } = this.#links
    this.#undoSteps.push(this.#links.set(id, link))
    this.weight += this.#links.weight - weight
    this.#grow({ links: this.#links.size - size })
  }

  rows(id: string): Rows | undefined {
    return this.#rows.get(id)
  }

  /**
   * @param shared The rows that the system started with.
   * @param change Each row in it must have an effect, so that its reverse undoes it.
   */
  changeRows(id: string, shared: Rows, { remove, add }: Required<RowChange>): void {
    const rows = this.#rows.get(id) ?? new Rows(shared)
    const { weight, size } = rows
    this.#set(this.#rows, id, rows.change({ remove, add }))
    this.#undoSteps.push(() => rows.change({ remove: add, add: remove }))
    this.weight += rows.weight - weight
    this.#grow({ rows: rows.size - size })
  }

  /** What it costs to have this item at a node. */
  #weightAt(node: TreeNode, item: Item): number {
    return node.slot === OWN_NODE ? itemWeight(item) : changeWeight(item, node.item)
  }

  #writablePage(number: number): ItemPage {
    const page = this.#pages[number]
    return page && page === this.#copiedPage ? page : this.#copyPage(number)
  }

  #copyPage(number: number): ItemPage {
    const old = this.#pages[number]
    if (!old) this.weight += POINTER_BYTES * PAGE_SIZE
    const page: ItemPage = old ? old.slice() : new Array(PAGE_SIZE)
    this.#pages[number] = page
    this.#copiedPage = page
    this.#undoSteps.push(() => {
      this.#pages[number] = old
    })
    return page
  }

  #set<Value>(map: Map<string, Value>, key: string, value: Value | undefined): void {
    const old = map.get(key)
    setOrDelete(map, key, value)
    this.#undoSteps.push(() => setOrDelete(map, key, old))
  }

  #grow({ items = 0, bytes = 0, rows = 0, systems = 0, links = 0 }: Partial<Size>): void {
    const { size } = this
    this.size = {
      items: size.items + items,
      bytes: size.bytes + bytes,
      rows: size.rows + rows,
      systems: size.systems + systems,
      links: size.links + links,
    }
  }
}

function setOrDelete<Value>(map: Map<string, Value>, key: string, value: Value | undefined): void {
  if (value === undefined) map.delete(key)
  else map.set(key, value)
}
