import { mergedGrant } from '../../model/grants.js'
import type { Grant, Item } from '../../model/world.js'
import type { AccessContext } from './context.js'

/** A rule that applied, and the item that it was applied to. */
export interface Ground {
  rule: 'admin' | 'owner' | 'home' | 'guest' | 'open system' | 'own grant' | 'pooled grants'
  item: Item
}

export function isByGrant({ rule }: Ground): boolean {
  return rule === 'own grant' || rule === 'pooled grants'
}

export interface JudgedGrant extends Grant {
  readonly grounds?: readonly Ground[]
}

/**
 * An entry, with the rule that gave it if anyone is asking.
 * @param earlier An entry that went into this one.
 */
export function because(
  context: AccessContext,
  rule: Ground['rule'],
  item: Item,
  entry: Grant,
  earlier?: JudgedGrant,
): JudgedGrant {
  return context.wantsGrounds
    ? { ...entry, grounds: [...(earlier?.grounds ?? []), { rule, item }] }
    : entry
}

/** The merge of a user's own grant with those for everyone, if there is any. */
export function mergedGrantWithGround(
  context: AccessContext,
  item: Item,
  username: string,
): JudgedGrant | undefined {
  const pooled = mergedGrant(item, username)
  return pooled && because(context, 'pooled grants', item, pooled)
}
