import type { NewItemAccess } from '../../model/edits.js'
import type { Journal } from '../../model/journal.js'
import type { Bits } from '../../model/permission.js'
import type { Grant, Item } from '../../model/world.js'
import type { Success } from '../operations.js'
import type { AccessContext, Scope } from './context.js'
import type { Difference } from './differences.js'
import type { JudgedGrant } from './grounds.js'

/** What a grant or a drop comes to. Nothing has changed until the route stores it. */
export interface Outcome {
  /** The addressed item after the change. */
  item: Item
  /** For a recursive change, what becomes of each item below. */
  below: ((item: Item) => Item) | undefined
  warnings?: Difference[]
}

export interface GrantOutcome extends Outcome {
  answer: { status: 200 | 201; entries: Grant[] } | { status: 204 }
}

export interface DropOutcome extends Outcome {
  answer: { status: 200 | 204 }
}

export interface Drop {
  username: string | undefined
  recursive: boolean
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
  grant(scope: Scope, item: Item, grant: Grant): GrantOutcome
  drop(scope: Scope, item: Item, drop: Drop): DropOutcome
  /** How a drop of a missing item is answered, where that is not the usual 404. */
  dropOfMissing?(mayWrite: boolean): { status: number; warnings: Difference[] }
  /** Departures from the guide in letting the caller do what needs these bits. */
  accessWarnings?(scope: Scope, item: Item, needed: Bits): Difference[]
  /** Departures from the guide in refusing that at a path, where there may be no item yet. */
  refusalWarnings?(scope: Scope, journal: Journal, path: string, needed: Bits): Difference[]
  /** Departures from the guide in the verdict on a destination. */
  destinationWarnings?(scope: Scope, journal: Journal, path: string, allowed: boolean): Difference[]
  /** Departures from the guide in a change of roles. */
  roleWarnings?(before: Scope, after: Scope): Difference[]
  /** Departures from the guide in the entries that a list shows. */
  listWarnings?(scope: Scope, item: Item, shown: Grant[], username?: string): Difference[]
}

export interface Dialect {
  readonly permissionNames: ReadonlyMap<string, Bits>
  /** Whether `?username=` gives one object rather than an array. */
  readonly summarizesOneUser: boolean
  parseJson(text: string): unknown
  prepareToParse?(text: string): Promise<void>
  checkForm?(text: string): void
  /** The bits meant by a grant that names no permission, where such a grant is allowed. */
  unnamedBits?(
    flag: (name: string) => boolean | undefined,
    callerBits: Bits,
  ): { bits: Bits; warnings: Difference[] }
  present(success: Success, naked: boolean): { status: number; body: unknown }
  readonly explainsNakedErrors: boolean
}

/** Where the profiles' routes answer differently in the same situation. */
export interface RouteQuirks {
  readonly status: {
    readonly forbiddenUpload: number
    readonly uploadAsJson: number
    readonly mkdirBelowFile: number
    readonly copyFailure: number
    readonly longUsername: number
  }
  /** Whether a move or a copy needs access only to its top, rather than to all that it touches. */
  readonly checksOnlyTop: boolean
  /** Whether a username's length is checked only as the grant is stored, after all else. */
  readonly checksLengthLate: boolean
  /** Whether a page of roles with nothing on it is a server error. */
  readonly failsOnEmptyRolePage: boolean
  /** Whether the contents of a moved directory keep their owners, grants and history. */
  readonly movesGrantsBelow: boolean
  /** Whether a mkdir may address a directory that is missing too. */
  readonly makesAddressedDirectory: boolean
  /** Whether `public` must read a directory as well as its index page. */
  readonly guardsIndexDirectory: boolean
  /** Whether a copy takes the root as it does any existing directory. */
  readonly copiesIntoRoot: boolean
  readonly refusesNegativeOffset: boolean
  /** Whether a listing with `limit=0` still holds the item itself. */
  readonly listsItselfAtLimitZero: boolean
  readonly takesUntypedForm: boolean
}

export interface Profile extends Rules, Dialect, RouteQuirks {}
