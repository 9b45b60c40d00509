import { firstIndex } from '../base/values.js'
import { textWeight } from './weight.js'

// No name or path holds a NUL, and it sorts before all else.
const JOINT = '\0'
/** Past this many changes at once, sorting afresh is quicker than keeping the order. */
const BULK = 200

export type Pair = readonly [first: string, second: string]

/**
 * A set of pairs of texts that can be searched by the start of either. It may be laid over another,
 * which it never changes, so that a namespace holds only its own changes.
 */
export class Pairs {
  readonly #added = new Set<string>()
  readonly #removed = new Set<string>()
  /** The added pairs in order, as they are and the other way round. Each is made on first use. */
  #sorted: [string[] | undefined, string[] | undefined] = [undefined, undefined]

  /** Of this set's own changes. */
  weight = 0

  constructor(readonly base?: Pairs) {}

  get size(): number {
    return (this.base?.size ?? 0) + this.#added.size - this.#removed.size
  }

  has([first, second]: Pair): boolean {
    return this.size > 0 && this.#has(first + JOINT + second)
  }

  /** Removes, and then adds. */
  change(remove: readonly Pair[], add: readonly Pair[]): void {
    if (remove.length + add.length > BULK) this.#sorted = [undefined, undefined]
    for (const pair of remove) {
      const key = pair.join(JOINT)
      if (!this.#has(key)) continue
      const wasOwn = this.#added.delete(key)
      if (wasOwn) this.#keepOrder(pair, false)
      else this.#removed.add(key)
      this.weight += wasOwn ? -textWeight(...pair) : textWeight(...pair)
    }
    for (const pair of add) {
      const key = pair.join(JOINT)
      if (this.#has(key)) continue
      const wasRemoved = this.#removed.delete(key)
      this.weight += wasRemoved ? -textWeight(...pair) : textWeight(...pair)
      if (wasRemoved) continue
      this.#added.add(key)
      this.#keepOrder(pair, true)
    }
  }

  /**
   * The pairs whose text on one side starts with a prefix, in no promised order.
   * @param then With this, that text is the prefix exactly, and the other one starts with this.
   */
  *search(side: 0 | 1, prefix: string, then?: string): Generator<Pair> {
    for (const pair of this.base?.search(side, prefix, then) ?? []) {
      if (!this.#removed.has(pair.join(JOINT))) yield pair
    }
    this.#sorted[side] ??= [...this.#added].map((key) => (side ? flipped(key) : key)).sort()
    const sorted = this.#sorted[side]
    const start = then === undefined ? prefix : prefix + JOINT + then
    for (let index = placeOf(sorted, start); sorted[index]?.startsWith(start); index++) {
      const [one = '', other = ''] = sorted[index]?.split(JOINT) ?? []
      yield side ? [other, one] : [one, other]
    }
  }

  #has(key: string): boolean {
    return this.#added.has(key) || (!!this.base && this.base.#has(key) && !this.#removed.has(key))
  }

  #keepOrder(pair: Pair, isAdded: boolean): void {
    for (const [side, sorted] of this.#sorted.entries()) {
      const key = (side ? pair.toReversed() : pair).join(JOINT)
      if (isAdded) sorted?.splice(placeOf(sorted, key), 0, key)
      else sorted?.splice(placeOf(sorted, key), 1)
    }
  }
}

function flipped(key: string): string {
  return key.split(JOINT).reverse().join(JOINT)
}

function placeOf(sorted: readonly string[], key: string): number {
  return firstIndex(sorted, (each) => each >= key)
}
