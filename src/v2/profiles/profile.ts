import type { NewItemAccess } from '../../model/edits.js'
import type { Journal } from '../../model/journal.js'
import type { Bits } from '../../model/permission.js'
import type { Store } from '../../model/store.js'
import type { Grant, Item, System } from '../../model/world.js'
import type { Difference } from './differences.js'
import type { JudgedGrant } from './grounds.js'

/** All that a question of access looks at. */
export interface AccessContext {
  readonly store: Pick<Store, 'user' | 'item'>
  readonly system: System
  /** Has the rules say what decided. No request sets it. */
  readonly wantsGrounds?: boolean
}

/** Who is asking, and where. Rules read the store and never write to it. */
export interface Scope extends AccessContext {
  readonly store: Store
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
  /** Whether the system exists as far as a user can tell. */
  seesSystem(context: AccessContext, username: string): boolean
  /** The entry that decides a user's access, and that answers show. */
  access(context: AccessContext, username: string, item: Item): JudgedGrant
  /** The caller's access to a path that does not exist yet. */
  accessToNewPath(scope: Scope, path: string): Bits
  /** The caller's access to where an action on `source` leads. */
  accessToDestination(scope: Scope, source: Item, path: string): Bits
  newItemAccess(caller: string): NewItemAccess
  list(scope: AccessContext & Pick<Scope, 'caller'>, item: Item): Grant[]
  grant(scope: Scope, item: Item, grant: Grant): Outcome
  drop(scope: Scope, item: Item, drop: Drop): Outcome
  /** How a drop of a missing item is answered, where that is not the usual 404. */
  dropOfMissing?(mayWrite: boolean): { status: number; warnings: Difference[] }
  /** Departures from the guide in letting the caller do what needs these bits. */
  accessWarnings?(scope: Scope, item: Item, needed: Bits): Difference[]
  /** The same in refusing it at a path, where there may be no item yet. */
  refusalWarnings?(scope: Scope, journal: Journal, path: string, needed: Bits): Difference[]
  /** The same in the verdict on a destination. */
  destinationWarnings?(scope: Scope, journal: Journal, path: string, allowed: boolean): Difference[]
  /** The same in a change of roles. */
  roleWarnings?(before: Scope, after: Scope): Difference[]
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

/** Where the profiles' routes part ways, in the same situation. */
export interface RouteQuirks {
  readonly status: {
    readonly forbiddenUpload: number
    readonly uploadAsJson: number
    readonly mkdirBelowFile: number
    readonly copyFailure: number
    readonly longUsername: number
    readonly emptyRolePage: number
  }
  /** Whether a move or a copy needs access to all that it touches, or only to its top. */
  readonly checksBelow: boolean
  /** Whether the contents of a moved directory keep their owners, grants and history. */
  readonly movesGrantsBelow: boolean
  /** Whether a mkdir may address a directory that is missing too. */
  readonly makesAddressedDirectory: boolean
  /** Whether `public` must read a directory as well as its index page. */
  readonly guardsIndexDirectory: boolean
  /** Whether a copy takes the root as it does any existing directory. */
  readonly copiesIntoRoot: boolean
  /** Whether a negative offset is refused, and a listing with `limit=0` holds the item itself. */
  readonly pagesOddly: boolean
  readonly takesUntypedForm: boolean
}

export interface Profile extends Rules, Dialect, RouteQuirks {}
