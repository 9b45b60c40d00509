import type { Item, System } from './world.js'

// Estimates of the bytes that state keeps alive, on the high side. They are what the budget counts.

function grantsWeight({ grants }: Pick<Item, 'grants'>): number {
  return 100 * grants.length
}

export function itemWeight(item: Pick<Item, 'path' | 'grants' | 'content'>): number {
  return 400 + 2 * item.path.length + grantsWeight(item) + item.content.length
}

/** Of an item that stands in for a shared one, whose path and place it borrows. */
export function changeWeight(item: Item, shared: Item): number {
  if (item === shared) return 0
  return 120 + grantsWeight(item) + (item.content === shared.content ? 0 : item.content.length)
}

/** Of the mark that a shared item is gone. */
export function removalWeight({ path }: Item): number {
  return 100 + 2 * path.length
}

export function rolesWeight({ roles }: Pick<System, 'roles'>): number {
  // Each role also stands for a row in v3.
  return 400 * roles.size
}
