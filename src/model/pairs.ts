import { textWeight } from '../base/text-weight.js'
import { firstIndex } from '../base/values.js'

// No name or path holds a NUL, and it sorts before all else.
const SEPARATOR = '\0'
/** Past this many changes at once, sorting afresh is quicker than keeping the order. */
const BULK = 200

export type Pair = readonly [first: string, second: string]

/** Which pairs to find. One of their two texts is the key, and the other the value. */
export interface PairQuery {
  key: 'first' | 'second'
  /** What the key starts with. If `valuePrefix` is given, this is the whole key. */
  keyPrefix: string
  valuePrefix?: string
}

/**
 * A set of pairs of texts that can be searched by the start of either. It may be laid over another,
 * which it never changes, so that a namespace holds only its own changes.
 */
export class Pairs {
  readonly #added = new Set<string>()
  readonly #removed = new Set<string>()
  /** The added pairs, sorted by either text. Each index is made on first use. */
  #indexes: { first?: string[]; second?: string[] } = {}

  /** The weight of this set's own changes. */
  weight = 0

  constructor(readonly base?: Pairs) {}

  get size(): number {
    return (this.base?.size ?? 0) + this.#added.size - this.#removed.size
  }

  has([first, second]: Pair): boolean {
    return this.size > 0 && this.#has(first + SEPARATOR + second)
  }

  /** Removes, and then adds. */
  change(remove: readonly Pair[], add: readonly Pair[]): void {
    if (remove.length + add.length > BULK) this.#indexes = {}
    for (const pair of remove) this.#remove(pair)
    for (const pair of add) this.#add(pair)
  }

  /** In the order of their keys, so that no answer depends on which pairs came with the base. */
  *search({ key, keyPrefix, valuePrefix }: PairQuery): Generator<Pair> {
    const start = valuePrefix === undefined ? keyPrefix : keyPrefix + SEPARATOR + valuePrefix
    for (const entry of this.#startingWith(key, start)) {
      const middle = entry.indexOf(SEPARATOR)
      const keyText = entry.slice(0, middle)
      const valueText = entry.slice(middle + 1)
      yield key === 'first' ? [keyText, valueText] : [valueText, keyText]
    }
  }

  /** Merges this set's own entries into those of the base. */
  *#startingWith(key: PairQuery['key'], start: string): Generator<string> {
    const index = this.#indexBy(key)
    let place = placeOf(index, start)
    let own = index[place]
    for (const shared of this.base ? this.base.#startingWith(key, start) : []) {
      for (; own !== undefined && own < shared; own = index[++place]) yield own
      if (!this.#removed.has(key === 'first' ? shared : flipped(shared))) yield shared
    }
    for (; own?.startsWith(start); own = index[++place]) yield own
  }

  #has(entry: string): boolean {
    if (this.#added.has(entry)) return true
    if (!this.base || this.#removed.has(entry)) return false
    return this.base.#has(entry)
  }

  #add(pair: Pair): void {
    const entry = pair.join(SEPARATOR)
    if (this.#has(entry)) return
    if (this.#removed.has(entry)) {
      this.#removed.delete(entry)
      this.weight -= textWeight(...pair)
      return
    }
    this.#added.add(entry)
    this.weight += textWeight(...pair)
    const { first, second } = this.#indexes
    if (first) insertSorted(first, entry)
    if (second) insertSorted(second, flipped(entry))
  }

  #remove(pair: Pair): void {
    const entry = pair.join(SEPARATOR)
    if (!this.#has(entry)) return
    if (!this.#added.has(entry)) {
      this.#removed.add(entry)
      this.weight += textWeight(...pair)
      return
    }
    this.#added.delete(entry)
    this.weight -= textWeight(...pair)
    const { first, second } = this.#indexes
    first?.splice(placeOf(first, entry), 1)
    second?.splice(placeOf(second, flipped(entry)), 1)
  }

  #indexBy(key: PairQuery['key']): string[] {
    this.#indexes[key] ??= (
      key === 'first' ? [...this.#added] : [...this.#added].map(flipped)
    ).sort()
    return this.#indexes[key]
  }
}

function flipped(entry: string): string {
  return entry.split(SEPARATOR).reverse().join(SEPARATOR)
}

function insertSorted(index: string[], entry: string): void {
  index.splice(placeOf(index, entry), 0, entry)
}

function placeOf(index: readonly string[], entry: string): number {
  return firstIndex(index, (each) => each >= entry)
}
