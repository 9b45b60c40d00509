import { mapInTurn } from '../base/values.js'

export interface Watched {
  /** Hears how far a step over a tree has come. While the tree is listed, its size is not known. */
  onProgress?(step: string, done: number, total?: number): void
}

/** One step of the work on a tree: it takes each item in turn. */
export function eachItem<Item, Result>(
  { onProgress }: Watched,
  step: string,
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  let done = 0
  return mapInTurn(items, (item) => {
    onProgress?.(step, done++, items.length)
    return work(item)
  })
}

/** For a walk's `onFound`. */
export function countFound({ onProgress }: Watched): (count: number) => void {
  let found = 0
  return (count) => {
    found += count
    onProgress?.('Listing', found)
  }
}
