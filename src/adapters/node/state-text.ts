import { inAscii, inPieces, itemLines, textAroundItems } from '../../fixtures/format.js'
import { describeItem, inSnapshotOrder, outlineOf } from '../../fixtures/snapshot.js'
import { ROOT } from '../../model/path.js'
import { nearestItem, type Store } from '../../model/store.js'
import type { Item } from '../../model/world.js'

const BLOCK_ITEMS = 64
const LARGE_CONTENT = 1024 * 1024

/** Neighbouring items, with their lines unless one of them has changed since. */
interface Block {
  items: Item[]
  bytes?: Buffer[]
}

interface SystemText {
  /** The items in the store's own order, which is far quicker to get than a snapshot's. */
  walked: Item[]
  blocks: Block[]
  blockOf: Map<string, Block>
}

/** Gives a store's snapshot as bytes, time after time, and formats only the items that have changed. */
export function stateText(store: Store): () => Buffer[] {
  let texts = new Map<string, SystemText>()
  let wasLarge = false
  return () => {
    const isLarge = store.size().bytes > LARGE_CONTENT
    const encode = (text: string): Buffer => Buffer.from(isLarge ? inAscii(text) : text)
    const previous = isLarge === wasLarge ? texts : undefined
    texts = new Map()
    wasLarge = isLarge

    const parts = textAroundItems(outlineOf(store), ({ id }) => {
      const text = updated(store, id, previous?.get(id))
      texts.set(id, text)
      return text.blocks.flatMap((block, index) => {
        block.bytes ??= Array.from(
          inPieces(itemLines(block.items.map(describeItem), index === 0)),
          encode,
        )
        return block.bytes
      })
    })
    return Array.from(parts, (part) => (typeof part === 'string' ? encode(part) : part))
  }
}

function updated(store: Store, system: string, text: SystemText | undefined): SystemText {
  const root = nearestItem(store, system, ROOT)
  const walked = store.descendants(root)
  walked.push(root)
  if (text && patch(text, walked)) return { ...text, walked }

  const items = inSnapshotOrder(store, system)
  const blocks = Array.from({ length: Math.ceil(items.length / BLOCK_ITEMS) }, (_, index) => ({
    items: items.slice(index * BLOCK_ITEMS, (index + 1) * BLOCK_ITEMS),
  }))
  const blockOf = new Map(blocks.flatMap((block) => block.items.map(({ path }) => [path, block])))
  return { walked, blocks, blockOf }
}

/** Swaps in the items that were replaced. Gives up if any has come, gone or moved. */
function patch({ walked: before, blockOf }: SystemText, walked: readonly Item[]): boolean {
  if (walked.length !== before.length) return false
  for (const [index, item] of walked.entries()) {
    const old = before[index]
    if (item === old) continue
    const block = blockOf.get(item.path)
    if (!block || old?.path !== item.path) return false
    block.items[block.items.indexOf(old)] = item
    block.bytes = undefined
  }
  return true
}
