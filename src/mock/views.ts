import { Refusal } from '../base/refusal.js'
import { quote } from '../base/values.js'
import { ROOT } from '../model/path.js'
import { PATH_ROW_KINDS } from '../model/rows.js'
import type { Store } from '../model/store.js'
import { nearestItem } from '../model/store.js'
import type { Item, System } from '../model/world.js'
import type { ApiName } from './apis.js'
import type { Namespace } from './namespace.js'

// What the console shows. These see everything, whoever is acting, and stay out of the log.

export interface Overview {
  profile: string
  revision: number
  users: { username: string; token: string }[]
  systems: string[]
  /** Where the console opens, and as whom. */
  start: { api: ApiName; system: string; path: string; owner: string } | undefined
}

export interface Folder {
  total: number
  children: Pick<Item, 'path' | 'type'>[]
}

export function overview({ store, revision }: Namespace, profile: string): Overview {
  return {
    profile,
    revision,
    users: [...store.users()].map(({ username, token }) => ({ username, token })),
    systems: [...store.systems()].map(({ id }) => id),
    start: startingPlace(store),
  }
}

const LOOKED_AT = 100

/** Near the top of the first system: an item that is shared, or else a file. */
function startingPlace(store: Store): Overview['start'] {
  const systems = [...store.systems()]
  const system = systems.find((each) => each.default) ?? systems[0]
  if (!system) return undefined
  const items = [nearestItem(store, system.id, ROOT)]
  // The list grows while it is walked, level by level, until it is full.
  for (const item of items) items.push(...store.children(item, 0, LOOKED_AT - items.length).items)

  const rows = store.rows(system)
  const isShared = ({ path, grants }: Item): boolean =>
    system.v3 ? PATH_ROW_KINDS.some((kind) => rows.at(kind, path).length > 0) : grants.length > 0
  const below = items.slice(1)
  const best = below.find(isShared) ?? below.find(({ type }) => type === 'file') ?? below[0]
  const place = { system: system.id, path: best?.path ?? ROOT }
  if (system.v3) return { ...place, api: 'v3', owner: system.owner }
  return { ...place, api: 'v2', owner: best?.owner ?? system.owner }
}

export function folder(store: Store, item: Item, limit: number): Folder {
  const { total, items } = store.children(item, 0, limit)
  return { total, children: items.map(({ path, type }) => ({ path, type })) }
}

export function itemNamedIn(store: Store, query: URLSearchParams): { system: System; item: Item } {
  const id = query.get('system') ?? ''
  const path = query.get('path') ?? ROOT
  const system = store.system(id)
  const item = store.item(id, path)
  if (system && item) return { system, item }
  throw new Refusal(404, `There is no item ${quote(path)} on the system ${quote(id)}.`)
}
