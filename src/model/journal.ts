import type { Clock } from '../base/clock.js'
import { LIMITS } from '../base/limits.js'
import { textWeight } from '../base/text-weight.js'
import { sum } from '../base/values.js'
import { isWithin, rebase } from './path.js'
import type { Row } from './rows.js'
import { TransferList } from './transfer-list.js'
import type { Item } from './world.js'

/** What an API wants an item's history to show, in the API's own terms. */
export interface Note {
  readonly statuses: readonly string[]
  readonly by: string
}

export interface JournalEvent {
  readonly system: string
  readonly path: string
  readonly own?: Note
  /** For every item that is below at the time, so that a whole tree costs one entry. */
  readonly below?: Note
  /** The item, and all below it, came to be here: newly made, or else moved. */
  readonly arrival?: 'new' | { readonly from: string; readonly carriesBelow: boolean }
}

export interface ItemHistory {
  /** Oldest first. */
  notes: (Note & { time: number })[]
  /** `stripped` if it came with a directory whose contents lost their history. */
  origin: 'new' | 'stripped' | 'unknown'
}

const KEPT_REMOVALS = 1000
const NO_TRANSFERS = new TransferList()

/** The latest events in a namespace, from which any item's history is worked out when asked for. */
export class Journal {
  // The lists are only ever appended to or replaced, which is what makes a checkpoint cheap.
  #entries: { event: JournalEvent; time: number }[] = []
  #removals: { system: string; row: Row; time: number }[] = []
  #entriesWeight = 0
  #removalsWeight = 0

  transfers = NO_TRANSFERS

  constructor(readonly clock: Clock) {}

  get weight(): number {
    return this.#entriesWeight + this.#removalsWeight + this.transfers.weight
  }

  /** Gives a function that takes back all that is recorded from now on. */
  checkpoint(): () => void {
    const entries = this.#entries
    const { length } = entries
    const removals = this.#removals
    const entriesWeight = this.#entriesWeight
    const removalsWeight = this.#removalsWeight
    const { transfers } = this
    return () => {
      this.transfers = transfers
      entries.length = length
      this.#entries = entries
      this.#removals = removals
      this.#entriesWeight = entriesWeight
      this.#removalsWeight = removalsWeight
    }
  }

  record(event: JournalEvent): void {
    if (this.#entries.length >= LIMITS.historyEvents) this.forgetOldest()
    this.#entries.push({ event, time: this.clock.now() })
    this.#entriesWeight += weightOf(event)
  }

  /** A tenth at a time, since taking from the front copies all the rest. */
  forgetOldest(): void {
    const count = Math.floor(this.#entries.length / 10)
    this.#entriesWeight -= sum(this.#entries.slice(0, count), ({ event }) => weightOf(event))
    this.#entries = this.#entries.slice(count)
  }

  clear(): void {
    this.transfers = NO_TRANSFERS
    this.#entries = []
    this.#removals = []
    this.#entriesWeight = 0
    this.#removalsWeight = 0
  }

  recordRemovals(system: string, rows: readonly Row[]): void {
    if (rows.length === 0) return
    const time = this.clock.now()
    const latest = rows.slice(-KEPT_REMOVALS).map((row) => ({ system, row, time }))
    this.#removals = this.#removals.concat(latest).slice(-KEPT_REMOVALS)
    this.#removalsWeight = sum(this.#removals, ({ row }) => textWeight(row.username, row.subject))
  }

  removedRows(system: string, withinMs = Infinity): Row[] {
    const since = this.clock.now() - withinMs
    return this.#removals
      .filter((each) => each.system === system && each.time > since)
      .map(({ row }) => row)
  }

  /** Walks back in time, following the item through its moves. */
  historyOf(item: Item): ItemHistory {
    const notes: ItemHistory['notes'] = []
    const finish = (origin: ItemHistory['origin']): ItemHistory => ({
      notes: notes.reverse(),
      origin,
    })
    let pathAtTheTime = item.path
    for (const { event, time } of this.#entries.toReversed()) {
      const { system, path, own, below, arrival } = event
      if (system !== item.system || !isWithin(pathAtTheTime, path)) continue
      const isAboutItem = path === pathAtTheTime
      const note = isAboutItem ? own : below
      if (note) notes.push({ ...note, time })
      if (!arrival) continue
      if (arrival === 'new') return finish('new')
      if (!isAboutItem && !arrival.carriesBelow) return finish('stripped')
      pathAtTheTime = rebase(pathAtTheTime, path, arrival.from)
    }
    return finish('unknown')
  }
}

function weightOf({ path, arrival }: JournalEvent): number {
  return textWeight(path, typeof arrival === 'object' ? arrival.from : undefined)
}
