import { sum } from '../base/values.js'
import type { Item, System } from './world.js'

// Estimates of the bytes that state keeps alive, on the high side. They are what the budget counts.

function accessWeight({ grants, acl }: Item): number {
  return 100 * grants.length + (acl?.length ?? 0)
}

export function itemWeight(item: Item): number {
  return 400 + 2 * item.path.length + accessWeight(item) + item.content.length
}

/** Of an item that stands in for a shared one, whose path and place it borrows. */
export function changeWeight(item: Item, shared: Item): number {
  if (item === shared) return 0
  return 120 + accessWeight(item) + (item.content === shared.content ? 0 : item.content.length)
}

/** Of the mark that a shared item is gone. */
export function removalWeight({ path }: Item): number {
  return 100 + 2 * path.length
}

export function systemWeight({ id, roles, v3 }: System): number {
  // Each role also stands for a row in v3.
  const ownWeight = 3000 + 2 * id.length + 400 * roles.size
  if (!v3) return ownWeight
  const { effectiveUserId, settings, credentials = [], loginUsers } = v3
  const logins = credentials.length + loginUsers.size
  return ownWeight + 2 * effectiveUserId.length + jsonWeight(settings) + 300 * logins
}

/** Parsed JSON takes far more room than its text, and most where the text is all punctuation. */
export function jsonWeight(value: unknown): number {
  if (typeof value === 'string') return 32 + 2 * value.length
  if (typeof value !== 'object' || value === null) return 16
  return 64 + sum(Object.entries(value), ([key, inner]) => 2 * key.length + 32 + jsonWeight(inner))
}
