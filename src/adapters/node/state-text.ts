import { describePathGrant, describePathShare, pathRowKey } from '../../fixtures/describe-v3.js'
import {
  inAscii,
  inPieces,
  itemLines,
  type ListLines,
  rowLines,
  textAroundLists,
} from '../../fixtures/format.js'
import { describeItem, outlineOf } from '../../fixtures/snapshot.js'
import { ROOT } from '../../model/path.js'
import type { Row, Rows } from '../../model/rows.js'
import { grantsStartingWith } from '../../model/rows.js'
import { nearestItem, type Store } from '../../model/store.js'
import type { Item } from '../../model/world.js'
import { SortedLines } from './sorted-lines.js'

const LARGE_CONTENT = 1024 * 1024
const SAVED = { withTimes: true }

type Encode = (lines: Iterable<string>) => Buffer[]

/** Gives a store's state as bytes, time after time, and formats only the lines that have changed. */
export function stateText(store: Store): () => Buffer[] {
  let texts = new Map<string, SystemText>()
  let wasLarge = false
  return () => {
    const isLarge = store.size().bytes > LARGE_CONTENT
    const toBytes = (text: string): Buffer => Buffer.from(isLarge ? inAscii(text) : text)
    const encode: Encode = (lines) => Array.from(inPieces(lines), toBytes)
    const previous = isLarge === wasLarge ? texts : undefined
    texts = new Map()
    wasLarge = isLarge

    const parts = textAroundLists(outlineOf(store, SAVED), ({ id }) => {
      const text = previous?.get(id) ?? new SystemText(store, id, encode)
      texts.set(id, text)
      return text.lines()
    })
    return Array.from(parts, (part) => (typeof part === 'string' ? toBytes(part) : part))
  }
}

/** The long lists of one system. */
class SystemText {
  /** The items in the store's own order, which is far quicker to get than a snapshot's. */
  #walked: Item[]
  readonly #items: SortedLines<Item>
  #rowText: RowText | undefined

  constructor(
    readonly store: Store,
    readonly id: string,
    readonly encode: Encode,
  ) {
    this.#walked = this.#walk()
    this.#items = new SortedLines(this.#walked, snapshotKey, (items) =>
      encode(itemLines(items.map((item) => describeItem(item, SAVED)))),
    )
  }

  lines(): ListLines<Buffer> {
    this.#updateItems()
    return { ...this.#rowLines(), items: this.#items.bytes() }
  }

  #walk(): Item[] {
    const root = nearestItem(this.store, this.id, ROOT)
    const items = this.store.descendants(root)
    items.push(root)
    return items
  }

  /** Goes through the old walk and the new one side by side, since both are in the same order. */
  #updateItems(): void {
    const before = this.#walked
    this.#walked = this.#walk()
    let index = 0
    for (const item of this.#walked) {
      let old = before[index]
      while (old && old !== item && !this.store.item(this.id, old.path)) {
        this.#items.remove(old)
        index++
        old = before[index]
      }
      if (old !== item) this.#items.put(item)
      if (old === item || old?.path === item.path) index++
    }
  }

  #rowLines(): Omit<ListLines<Buffer>, 'items'> {
    const system = this.store.system(this.id)
    if (!system?.v3) return {}
    const rows = this.store.rows(system)
    if (this.#rowText?.rows !== rows || this.#rowText.owner !== system.owner) {
      this.#rowText = new RowText(rows, system.owner, this.encode)
    }
    return this.#rowText.lines()
  }
}

/** Sorts each directory just before its contents, and siblings by code point. */
function snapshotKey({ path }: Item): string {
  return path.replaceAll('/', '\0')
}

/** A system's v3 grants and shares on paths. */
class RowText {
  readonly #permissions: SortedLines<Row>
  readonly #shares: SortedLines<Row>
  readonly #touched: Row[] = []

  constructor(
    readonly rows: Rows,
    readonly owner: string,
    encode: Encode,
  ) {
    this.#permissions = new SortedLines(grantsStartingWith(rows, ''), pathRowKey, (grants) =>
      encode(rowLines(grants.map(describePathGrant))),
    )
    this.#shares = new SortedLines(rows.startingWith('SHARE'), pathRowKey, (shares) =>
      encode(rowLines(shares.map((share) => describePathShare(share, owner)))),
    )
    rows.onChange = (row) => {
      if (!row.kind.startsWith('SYSTEM')) this.#touched.push(row)
    }
  }

  lines(): Omit<ListLines<Buffer>, 'items'> {
    for (const row of this.#touched.splice(0)) {
      const list = row.kind === 'SHARE' ? this.#shares : this.#permissions
      if (this.rows.has(row)) list.put(row)
      else list.remove(row)
    }
    return {
      ...(!this.#permissions.isEmpty && { permissions: this.#permissions.bytes() }),
      ...(!this.#shares.isEmpty && { shares: this.#shares.bytes() }),
    }
  }
}
