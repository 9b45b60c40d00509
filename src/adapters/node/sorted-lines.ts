import { byCodePoint, firstIndex, sortedBy } from '../../base/values.js'

const BLOCK_LENGTH = 256

/** Neighbouring values, with their lines unless one of them has changed since. */
interface Block<T> {
  values: T[]
  bytes?: Buffer[]
}

/** A long, sorted list of a state file. A change formats only the block of lines that it is in. */
export class SortedLines<T> {
  readonly #blocks: Block<T>[] = []

  /** @param format Gives the lines of some values, each starting with a comma. */
  constructor(
    values: Iterable<T>,
    readonly keyOf: (value: T) => string,
    readonly format: (values: T[]) => Buffer[],
  ) {
    const sorted = sortedBy(values, keyOf)
    for (let start = 0; start < sorted.length; start += BLOCK_LENGTH) {
      this.#blocks.push({ values: sorted.slice(start, start + BLOCK_LENGTH) })
    }
  }

  get isEmpty(): boolean {
    return this.#blocks.length === 0
  }

  /** Adds a value, or replaces the one with its key. */
  put(value: T): void {
    this.#replace(value, [value])
  }

  remove(value: T): void {
    this.#replace(value, [])
  }

  bytes(): Buffer[] {
    const [first, ...rest] = this.#blocks.flatMap((block) => {
      block.bytes ??= this.format(block.values)
      return block.bytes
    })
    // The list's first line has no comma before it.
    return first ? [first.subarray(1), ...rest] : []
  }

  #replace(value: T, replacement: T[]): void {
    const key = this.keyOf(value)
    const isAtOrAfter = (other: T | undefined): boolean =>
      other !== undefined && byCodePoint(this.keyOf(other), key) >= 0
    const firstFitting = firstIndex(this.#blocks, ({ values }) => isAtOrAfter(values.at(-1)))
    const number = Math.max(Math.min(firstFitting, this.#blocks.length - 1), 0)
    const values = this.#blocks[number]?.values ?? []

    const index = firstIndex(values, isAtOrAfter)
    const old = values[index]
    const isThere = old !== undefined && this.keyOf(old) === key
    values.splice(index, isThere ? 1 : 0, ...replacement)

    const overflow = values.length > 2 * BLOCK_LENGTH ? values.splice(BLOCK_LENGTH) : []
    const parts = [values, overflow].filter((part) => part.length > 0)
    this.#blocks.splice(number, 1, ...parts.map((part) => ({ values: part })))
  }
}
