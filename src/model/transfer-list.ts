import { LIMITS } from '../base/limits.js'
import { sum } from '../base/values.js'
import { itemCountOf, type Transfer, transferWeight } from './transfer.js'

interface WeighedTransfer {
  readonly transfer: Transfer
  /** Kept, since a task can have very many items. */
  readonly weight: number
}

/** A namespace's latest transfers. It is never changed, only replaced, so that undoing is free. */
export class TransferList {
  readonly #entries: readonly WeighedTransfer[]
  readonly weight: number

  constructor(entries: readonly WeighedTransfer[] = []) {
    this.#entries = entries
    this.weight = sum(entries, ({ weight }) => weight)
  }

  /** Oldest first. */
  all(): Transfer[] {
    return this.#entries.map(({ transfer }) => transfer)
  }

  /** The oldest ones go if there are too many tasks, or too many items in them. */
  with(transfer: Transfer): TransferList {
    const entries = [...this.#entries, { transfer, weight: transferWeight(transfer) }]
    let items = 0
    const lastToGo = entries.findLastIndex((entry) => {
      items += itemCountOf(entry.transfer)
      return items > LIMITS.items
    })
    return new TransferList(entries.slice(lastToGo + 1).slice(-LIMITS.transferTasks))
  }

  withCancelled(cancelled: Transfer): TransferList {
    const transfer = { ...cancelled, isCancelled: true }
    return new TransferList(
      this.#entries.map((entry) => (entry.transfer === cancelled ? { ...entry, transfer } : entry)),
    )
  }

  latest(count: number): TransferList {
    return new TransferList(this.#entries.slice(-count))
  }
}
