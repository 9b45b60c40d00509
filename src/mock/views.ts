import { Refusal } from '../base/refusal.js'
import { quote, sortedBy } from '../base/values.js'
import type { Api } from '../http/api.js'
import { type Flags, flagsOf } from '../model/permission.js'
import type { Store } from '../model/store.js'
import type { Item } from '../model/world.js'
import type { Difference } from './apis.js'
import type { Namespace } from './namespaces.js'

// What the console shows. These see everything, whoever is acting, and stay out of the log.

export interface Overview {
  profile: string
  revision: number
  users: { username: string; token: string }[]
  systems: string[]
}

export interface Folder {
  total: number
  children: Pick<Item, 'path' | 'type'>[]
}

export interface Grid {
  owner: string
  type: Item['type']
  rows: { username: string; effective: Flags; stored?: Flags & { recursive: boolean } }[]
}

export function overview({ store, revision }: Namespace, profile: string): Overview {
  return {
    profile,
    revision,
    users: [...store.users()].map(({ username, token }) => ({ username, token })),
    systems: [...store.systems()].map(({ id }) => id),
  }
}

export function folder(store: Store, item: Item, limit: number): Folder {
  const { total, items } = store.children(item, 0, limit)
  return { total, children: items.map(({ path, type }) => ({ path, type })) }
}

export function grid({ store }: Namespace, api: Api<Difference>, item: Item): Grid {
  const system = store.system(item.system)
  if (!system) throw noSuchItem(item.system, item.path)
  const stored = new Map(item.grants.map((grant) => [grant.username, grant]))
  const names = new Set([...store.users(), ...item.grants].map(({ username }) => username))
  const rows = sortedBy(names, (name) => name).map((username) => {
    const grant = stored.get(username)
    const bits = api.access(store, system, item, username)
    return {
      username,
      effective: flagsOf(bits),
      stored: grant && { ...flagsOf(grant.bits), recursive: grant.recursive },
    }
  })
  return { owner: item.owner, type: item.type, rows }
}

export function itemNamedIn(store: Store, query: URLSearchParams): Item {
  const [system, path] = [query.get('system') ?? '', query.get('path') ?? '/']
  const item = store.item(system, path)
  if (!item) throw noSuchItem(system, path)
  return item
}

function noSuchItem(system: string, path: string): Refusal {
  return new Refusal(404, `There is no item ${quote(path)} on the system ${quote(system)}.`)
}
