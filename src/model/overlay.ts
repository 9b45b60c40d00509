import type { Rows } from './rows.js'
import { changeWeight, itemWeight } from './weight.js'
import type { Item, System, TreeNode } from './world.js'

const PAGE_SIZE = 256
const POINTER = 8

/** The slot of a node that one store made for itself, and may therefore change in place. */
export const OWN_NODE = -1

/** One store's changes to the nodes of a shared world. */
export class Overlay {
  /** Nodes that were added, or with `null` removed, by system and path. */
  readonly nodes = new Map<string, TreeNode | null>()
  readonly systems = new Map<string, System>()
  readonly rows = new Map<string, Rows>()
  // By slot rather than by path: hashing 100,000 paths took most of a recursive grant's time.
  readonly #pages: (Item | undefined)[][] = []
  readonly #children = new WeakMap<TreeNode, TreeNode[]>()

  /** Of all that is held here. */
  weight = 0

  /** What it would cost to have this item at a node. */
  weightAt(node: TreeNode, item = this.itemOf(node)): number {
    return node.slot === OWN_NODE ? itemWeight(item) : changeWeight(item, node.item)
  }

  itemOf({ item, slot }: TreeNode): Item {
    return (
      (slot !== OWN_NODE && this.#pages[Math.floor(slot / PAGE_SIZE)]?.[slot % PAGE_SIZE]) || item
    )
  }

  setItem(node: TreeNode, item: Item): void {
    this.weight += this.weightAt(node, item) - this.weightAt(node)
    if (node.slot === OWN_NODE) {
      node.item = item
    } else {
      const number = Math.floor(node.slot / PAGE_SIZE)
      if (!this.#pages[number]) this.weight += POINTER * PAGE_SIZE
      const page = this.#pages[number] ?? new Array(PAGE_SIZE)
      page[node.slot % PAGE_SIZE] = item
      this.#pages[number] = page
    }
  }

  childrenOf(node: TreeNode): readonly TreeNode[] {
    return (node.item.type === 'dir' && this.#children.get(node)) || node.children
  }

  /** A directory's children as a list that may be changed, copied on first use. */
  ownChildrenOf(node: TreeNode): TreeNode[] {
    if (!this.#children.has(node)) this.weight += POINTER * node.children.length
    const children = this.#children.get(node) ?? [...node.children]
    this.#children.set(node, children)
    return children
  }
}
