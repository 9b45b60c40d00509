import { sortedBy } from '../base/values.js'
import { type Flags, flagsOf } from '../model/permission.js'
import type { Store } from '../model/store.js'
import type { Item, System } from '../model/world.js'
import type { Profile } from './profiles/profile.js'

/** An item's access as the console shows it. */
export interface Grid {
  owner: string
  type: Item['type']
  rows: { username: string; effective: Flags; stored?: Flags & { recursive: boolean } }[]
}

export function viewGrid(profile: Profile, store: Store, system: System, item: Item): Grid {
  const stored = new Map(item.grants.map((grant) => [grant.username, grant]))
  const names = new Set([...store.users(), ...item.grants].map(({ username }) => username))
  const rows = sortedBy(names, (name) => name).map((username) => {
    const grant = stored.get(username)
    const { bits } = profile.access({ store, system }, username, item)
    return {
      username,
      effective: flagsOf(bits),
      stored: grant && { ...flagsOf(grant.bits), recursive: grant.recursive },
    }
  })
  return { owner: item.owner, type: item.type, rows }
}
