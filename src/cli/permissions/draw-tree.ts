import { table } from '../../base/terminal.js'
import { nameOf, parentOf, ROOT } from '../../model/path.js'

export function drawTree<Item extends { path: string; type: string; unreadable?: string }>(
  items: Item[],
  holdersOf: (item: Item) => string[],
): string {
  const lastChildOf = new Map(items.map(({ path }) => [parentOf(path), path]))
  const indentBelow = new Map<string, string>()
  const rows = items.map((item, index) => {
    const { path, type, unreadable } = item
    const isLast = lastChildOf.get(parentOf(path)) === path
    const indent = indentBelow.get(parentOf(path)) ?? ''
    if (index > 0) indentBelow.set(path, indent + (isLast ? '    ' : '│   '))
    const label = index === 0 ? path : `${indent}${isLast ? '└── ' : '├── '}${nameOf(path)}`
    return [
      type === 'dir' && path !== ROOT ? `${label}/` : label,
      describe(holdersOf(item), unreadable),
    ]
  })
  return table(rows)
}

function describe(holders: string[], unreadable: string | undefined): string {
  if (unreadable === undefined) return holders.join(', ')
  return `${holders.join(', ')} (not all seen: ${unreadable})`.trimStart()
}
