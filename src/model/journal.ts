import { LIMITS } from '../base/limits.js'
import { sum } from '../base/values.js'
import { isWithin, rebase } from './path.js'
import type { Row } from './rows.js'
import { rowWeight, textWeight } from './weight.js'
import type { Item } from './world.js'

/** What an API wants told of an item. The words are its own. */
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
  /** `stripped` if it came with a directory whose contents lost their past. */
  origin: 'new' | 'stripped' | 'unknown'
}

const KEPT_REMOVALS = 1000

/** The latest happenings in a namespace, from which any item's past is worked out when asked for. */
export class Journal {
  #entries: { event: JournalEvent; time: number }[] = []

  #removals: { system: string; row: Row; time: number }[] = []

  #weights = { entries: 0, removals: 0 }

  get weight(): number {
    return this.#weights.entries + this.#weights.removals
  }

  record(happening: JournalEvent): void {
    if (this.#entries.length >= LIMITS.historyEvents) this.forgetOldest()
    this.#entries.push({ event: happening, time: Date.now() })
    this.#weights.entries += weightOf(happening)
  }

  /** A tenth at a time, since taking from the front moves all the rest. */
  forgetOldest(): void {
    const forgotten = this.#entries.splice(0, Math.floor(this.#entries.length / 10))
    this.#weights.entries -= sum(forgotten, ({ event: happening }) => weightOf(happening))
  }

  clear(): void {
    this.#entries = []
    this.#removals = []
    this.#weights = { entries: 0, removals: 0 }
  }

  recordRemovals(system: string, rows: readonly Row[]): void {
    if (rows.length === 0) return
    const time = Date.now()
    for (const row of rows.slice(-KEPT_REMOVALS)) this.#removals.push({ system, row, time })
    this.#removals.splice(0, this.#removals.length - KEPT_REMOVALS)
    this.#weights.removals = sum(this.#removals, ({ row }) => rowWeight(row))
  }

  removedRows(system: string, withinMs = Infinity): Row[] {
    const since = Date.now() - withinMs
    return this.#removals
      .filter((each) => each.system === system && each.time > since)
      .map(({ row }) => row)
  }

  /** Walks back in time, following the item through its moves. */
  historyOf(item: Item): ItemHistory {
    const notes: ItemHistory['notes'] = []
    const since = (origin: ItemHistory['origin']): ItemHistory => ({
      notes: notes.reverse(),
      origin,
    })
    let at = item.path
    for (const { event: happening, time } of this.#entries.toReversed()) {
      const { system, path, own, below, arrival } = happening
      if (system !== item.system || !isWithin(at, path)) continue
      const note = path === at ? own : below
      if (note) notes.push({ ...note, time })
      if (arrival === 'new') return since('new')
      if (!arrival) continue
      if (path !== at && !arrival.carriesBelow) return since('stripped')
      at = rebase(at, path, arrival.from)
    }
    return since('unknown')
  }
}

function weightOf({ path, arrival }: JournalEvent): number {
  return textWeight(path, typeof arrival === 'object' ? arrival.from : undefined)
}
