import { formatBytes, LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { sum } from '../base/values.js'
import type { Allowance } from '../model/store.js'
import type { Size, World } from '../model/world.js'
import type { Namespace } from './namespace.js'
import { DEFAULT_NAMESPACE } from './namespace.js'

/** What a spent budget leaves of a request log, and of the transfer tasks. */
const KEPT_REQUESTS = 10

/** The room that all of a mock's namespaces share. */
export class Budget {
  /** Each namespace's weight when it was last weighed. */
  readonly #charges = new Map<Namespace, number>()
  #fixture: World
  #used: number

  /** @param fixture Held once, however many namespaces there are. */
  constructor(fixture: World) {
    this.#fixture = fixture
    this.#used = fixture.weight
  }

  replaceFixture(fixture: World): void {
    this.#used += fixture.weight - this.#fixture.weight
    this.#fixture = fixture
  }

  /** The limits that a namespace's store is to keep. */
  allowanceFor(namespace: Namespace): Allowance {
    const isDefault = namespace.namespace === DEFAULT_NAMESPACE
    return {
      checkWeight: (growth, onlyRemoves) => {
        // So that stored state which is over the budget can be made smaller.
        if (isDefault && onlyRemoves) return
        this.checkWeight(namespace, growth)
      },
      checkSize: (before, after) => {
        checkCounts(before, after)
        if (after.bytes > before.bytes) this.checkContent(namespace, after.bytes)
      },
    }
  }

  /** Brings a namespace's charge up to date. Past the budget, its records stop growing. */
  weigh(namespace: Namespace, { hasChanged = false } = {}): void {
    if (this.#used > LIMITS.memoryBytes) {
      namespace.log.clear(KEPT_REQUESTS)
      namespace.journal.transfers = namespace.journal.transfers.latest(KEPT_REQUESTS)
      if (hasChanged) namespace.journal.forgetOldest()
    }
    this.#charge(namespace)
  }

  release(namespace: Namespace): void {
    this.#used -= this.#charges.get(namespace) ?? 0
    this.#charges.delete(namespace)
  }

  /** @param growth Since the namespace was last weighed. */
  checkWeight(asking: Namespace, growth: number): void {
    if (this.#hasRoomFor(growth)) return
    // Others may have been cleared since they were last used.
    for (const other of this.#charges.keys()) {
      if (other !== asking) this.#charge(other)
    }
    if (this.#hasRoomFor(growth)) return
    const cause = `All namespaces together would pass the memory budget of ${formatBytes(LIMITS.memoryBytes)}.`
    throw new Refusal(413, `${cause} Reset or delete a namespace.`)
  }

  /** Refuses if a namespace may not hold this many bytes of content in all. */
  checkContent(asking: Namespace, bytes: number): void {
    const shared = this.#fixture.size.bytes
    const added = sum(this.#charges.keys(), (namespace) => {
      const held = namespace === asking ? bytes : namespace.store.size().bytes
      return Math.max(held - shared, 0)
    })
    if (shared + added <= LIMITS.contentBytes) return
    const cause = `All content held would pass the limit of ${formatBytes(LIMITS.contentBytes)}.`
    throw new Refusal(413, `${cause} Delete files, or reset a namespace.`)
  }

  #hasRoomFor(growth: number): boolean {
    return growth <= 0 || this.#used + growth <= LIMITS.memoryBytes
  }

  #charge(namespace: Namespace): void {
    const { restoredWeight, store, journal, log, faults } = namespace
    const weight = restoredWeight + store.weight() + journal.weight + log.weight + faults.weight
    this.#used += weight - (this.#charges.get(namespace) ?? 0)
    this.#charges.set(namespace, weight)
  }
}

const COUNTED = [
  { key: 'rows', what: 'v3 grants and shares', advice: 'Remove some.' },
  { key: 'items', what: 'items', advice: 'Delete some.' },
  { key: 'links', what: 'links', advice: 'Delete some.' },
  { key: 'systems', what: 'systems', advice: 'Deleted ones count, so reset the namespace.' },
] as const

function checkCounts(before: Size, after: Size): void {
  for (const { key, what, advice } of COUNTED) {
    if (after[key] > before[key] && after[key] > LIMITS[key]) {
      throw new Refusal(413, `The limit of ${LIMITS[key]} ${what} is reached. ${advice}`)
    }
  }
}
