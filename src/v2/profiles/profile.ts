import type { Bits } from '../../model/permission.js'
import type { Store } from '../../model/store.js'
import type { Grant, Item, System } from '../../model/world.js'
import type { Difference } from './differences.js'

/** Who is asking, and where. Rules read the store and never write to it. */
export interface Scope {
  readonly store: Store
  readonly system: System
  readonly caller: string
}

/** What a request comes to. Nothing has changed until the route stores it. */
export interface Outcome {
  status: number
  /** The addressed item after the change. */
  item: Item
  /** For a recursive change, what becomes of each item below. */
  below: ((item: Item) => Item) | undefined
  entries?: Grant[]
  warnings?: Difference[]
}

export interface Drop {
  username: string | undefined
  recursive: boolean
}

/** A success, before it is given a profile's outer form. */
export interface Success {
  status: number
  result?: unknown
  message?: string
}

export interface Rules {
  /** Whether the system exists as far as the caller can tell. */
  seesSystem(scope: Scope): boolean
  /** The entry that decides a user's access, and that answers show. */
  access(scope: Scope, username: string, item: Item): Grant
  /** The caller's access to a path that does not exist yet, below `nearest`. */
  accessToNewPath(scope: Scope, path: string, nearest: Item): Bits
  grantsOfNewItem(directory: Item): readonly Grant[]
  list(scope: Scope, item: Item): Grant[]
  grant(scope: Scope, item: Item, grant: Grant): Outcome
  drop(scope: Scope, item: Item, drop: Drop): Outcome
  /** How a drop of a missing item is answered, where that is not the usual 404. */
  dropOfMissing?(mayWrite: boolean): { status: number; warnings: Difference[] }
  /** Departures from the guide in letting the caller do what needs these bits. */
  accessWarnings?(scope: Scope, item: Item, needed: Bits): Difference[]
  /** Departures from the guide in the entries that a list shows. */
  listWarnings?(scope: Scope, item: Item, shown: Grant[], username?: string): Difference[]
}

export interface Dialect {
  readonly permissionNames: ReadonlyMap<string, Bits>
  /** Whether `?username=` gives one object rather than an array. */
  readonly summarizesOneUser: boolean
  parseJson(text: string): unknown
  checkForm?(text: string): void
  /** The bits meant by a grant that names no permission, where such a grant is allowed. */
  unnamedBits?(
    flag: (name: string) => boolean | undefined,
    callerBits: Bits,
  ): { bits: Bits; warnings: Difference[] }
  present(success: Success, naked: boolean): { status: number; body: unknown }
  readonly explainsNakedErrors: boolean
}

export interface Profile extends Rules, Dialect {}
