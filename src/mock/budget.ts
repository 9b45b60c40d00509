import { formatBytes, LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { sum } from '../base/values.js'
import type { Store } from '../model/store.js'
import type { Size, World } from '../model/world.js'
import type { Namespace } from './namespaces.js'

/** What a spent budget leaves of a request log. */
const KEPT_REQUESTS = 10

/** The room that all of a mock's namespaces share. */
export class Budget {
  /** Each namespace's weight when it was last weighed. */
  readonly #charges = new Map<Namespace, number>()
  #used: number

  /** @param fixture Held once, however many namespaces there are. */
  constructor(readonly fixture: World) {
    this.#used = fixture.weight
  }

  /** Brings a namespace's charge up to date. Past the budget, its records stop growing. */
  weigh(namespace: Namespace, { hasChanged = false } = {}): void {
    if (this.spare < 0) {
      namespace.log.clear(KEPT_REQUESTS)
      if (hasChanged) namespace.journal.forgetOldest()
    }
    this.#charge(namespace)
  }

  get spare(): number {
    return LIMITS.memoryBytes - this.#used
  }

  release(namespace: Namespace): void {
    this.#used -= this.#charges.get(namespace) ?? 0
    this.#charges.delete(namespace)
  }

  check(asking: Namespace, growth: number): void {
    const fits = (): boolean => growth <= Math.max(this.spare, 0)
    if (fits()) return
    // Others may have been cleared since they were last used.
    for (const other of this.#charges.keys()) {
      if (other !== asking) this.#charge(other)
    }
    if (fits()) return
    const cause = `All namespaces together would pass the memory budget of ${formatBytes(LIMITS.memoryBytes)}.`
    throw new Refusal(413, `${cause} Reset or delete a namespace.`)
  }

  /** The limits on counts and on content. */
  checkLimits(store: Store, { items = 0, bytes = 0, rows = 0 }: Partial<Size>): void {
    if (rows > 0 && store.size().rows + rows > LIMITS.rows) {
      throw new Refusal(
        413,
        `The limit of ${LIMITS.rows} v3 grants and shares is reached. Remove some.`,
      )
    }
    if (items > 0 && store.size().items + items > LIMITS.items) {
      throw new Refusal(413, `The limit of ${LIMITS.items} items is reached. Delete some.`)
    }
    if (bytes <= 0) return
    const shared = this.fixture.size.bytes
    const added = sum(this.#charges.keys(), (other) =>
      Math.max(other.store.size().bytes + (other.store === store ? bytes : 0) - shared, 0),
    )
    if (shared + added <= LIMITS.contentBytes) return
    const cause = `All content held would pass the limit of ${formatBytes(LIMITS.contentBytes)}.`
    throw new Refusal(413, `${cause} Delete files, or reset a namespace.`)
  }

  #charge(namespace: Namespace): void {
    const { restoredWeight, store, journal, log, faults } = namespace
    const weight = restoredWeight + store.weight() + journal.weight + log.weight + faults.weight
    this.#used += weight - (this.#charges.get(namespace) ?? 0)
    this.#charges.set(namespace, weight)
  }
}
