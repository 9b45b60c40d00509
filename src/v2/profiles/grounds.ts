import { pooledGrant } from '../../model/grants.js'
import type { Grant, Item } from '../../model/world.js'
import type { Setting } from './profile.js'

/** A rule that applied, and the item that it was applied to. */
export interface Ground {
  rule: 'admin' | 'owner' | 'home' | 'guest' | 'open system' | 'own grant' | 'pooled grants'
  item: Item
}

export interface Judged extends Grant {
  readonly grounds?: readonly Ground[]
}

/**
 * An entry, with the rule that gave it if anyone is asking.
 * @param earlier An entry that went into this one.
 */
export function because(
  setting: Setting,
  rule: Ground['rule'],
  item: Item,
  entry: Grant,
  earlier?: Judged,
): Judged {
  return setting.wantsGrounds
    ? { ...entry, grounds: [...(earlier?.grounds ?? []), { rule, item }] }
    : entry
}

/** The merge of a user's own grant with those for everyone, if there is any. */
export function pool(setting: Setting, item: Item, username: string): Judged | undefined {
  const pooled = pooledGrant(item, username)
  return pooled && because(setting, 'pooled grants', item, pooled)
}
