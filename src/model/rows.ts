import { LIMITS } from '../base/limits.js'
import { isWellFormed, sum } from '../base/values.js'
import type { PairQuery } from './pairs.js'
import { type Pair, Pairs } from './pairs.js'

export const PATH_PERMISSIONS = ['READ', 'MODIFY'] as const
export const SYSTEM_PERMISSIONS = ['READ', 'MODIFY', 'EXECUTE'] as const
/** What a v3 grant gives on a path and all below it. MODIFY also allows reading. */
export type PathPermission = (typeof PATH_PERMISSIONS)[number]
/** A v3 permission on a system. READ and MODIFY let a user see it, and none opens a path. */
export type SystemPermission = (typeof SYSTEM_PERMISSIONS)[number]

/** The `effectiveUserId` of a system on which everyone acts as themselves. */
// biome-ignore lint/suspicious/noTemplateCurlyInString: this is how Tapis spells it
export const DYNAMIC_USER = '${apiUserId}'
export const EVERYONE = '~public'

export type RowKind = PathPermission | 'SHARE' | 'SYSTEM_PERMISSION' | 'SYSTEM_SHARE'

/** The kinds of row whose subject is a path. */
export const PATH_ROW_KINDS = [...PATH_PERMISSIONS, 'SHARE'] as const

/** One fact about access in v3. Rows belong to a system, and outlive its items. */
export interface Row {
  readonly kind: RowKind
  readonly username: string
  /** A path; or for a system permission its name, and for a system share its grantor. */
  readonly subject: string
}

export interface RowChange {
  readonly remove?: readonly Row[]
  readonly add?: readonly Row[]
}

/** A system's rows, indexed so that no question needs to look at them all. */
export class Rows {
  readonly #tables: Record<RowKind, Pairs>

  /** @param base Rows to start from, which are shared and never changed. */
  constructor(base?: Rows) {
    const over = (kind: RowKind): Pairs => new Pairs(base ? base.#tables[kind] : undefined)
    this.#tables = {
      READ: over('READ'),
      MODIFY: over('MODIFY'),
      SHARE: over('SHARE'),
      SYSTEM_PERMISSION: over('SYSTEM_PERMISSION'),
      SYSTEM_SHARE: over('SYSTEM_SHARE'),
    }
  }

  get size(): number {
    return sum(Object.values(this.#tables), ({ size }) => size)
  }

  /** The weight of what differs from the base. */
  get weight(): number {
    return sum(Object.values(this.#tables), ({ weight }) => weight)
  }

  has({ kind, username, subject }: Row): boolean {
    return this.#tables[kind].has([username, subject])
  }

  /** A user's rows whose subject starts with a prefix. */
  ofUser(kind: RowKind, username: string, prefix = ''): Generator<Row> {
    return this.#search(kind, { key: 'first', keyPrefix: username, valuePrefix: prefix })
  }

  hasAnyOfUser(kind: RowKind, username: string, prefix = ''): boolean {
    return !this.ofUser(kind, username, prefix).next().done
  }

  at(kind: RowKind, subject: string): Row[] {
    return [...this.#search(kind, { key: 'second', keyPrefix: subject, valuePrefix: '' })]
  }

  /** Everyone's rows whose subject starts with a prefix; with none, all of this kind. */
  startingWith(kind: RowKind, prefix = ''): Row[] {
    return [...this.#search(kind, { key: 'second', keyPrefix: prefix })]
  }

  /** The part of a change that would make a difference. */
  effectOf(change: RowChange): Required<RowChange> {
    const remove = (change.remove ?? []).filter((row) => this.has(row))
    const afterRemoval = remove.length > 0 ? new Rows(this).change({ remove }) : this
    return { remove, add: (change.add ?? []).filter((row) => !afterRemoval.has(row)) }
  }

  change({ remove = [], add = [] }: RowChange): this {
    for (const kind of new Set([...remove, ...add].map((row) => row.kind))) {
      const pairs = (rows: readonly Row[]): Pair[] =>
        rows.filter((row) => row.kind === kind).map(({ username, subject }) => [username, subject])
      this.#tables[kind].change(pairs(remove), pairs(add))
    }
    return this
  }

  *#search(kind: RowKind, query: PairQuery): Generator<Row> {
    if (this.#tables[kind].size === 0) return
    for (const [username, subject] of this.#tables[kind].search(query)) {
      yield { kind, username, subject }
    }
  }
}

/** Why no row can name this user, if that is so. */
export function rowUsernameProblem(
  username: string,
  longest: number = LIMITS.rowUsernameLength,
): string | undefined {
  if (username.trim() === '') return 'is blank'
  if ([...username].length > longest) return `is longer than ${longest} characters`
  if (username.includes('\0') || !isWellFormed(username)) return 'holds a NUL or a broken character'
  return undefined
}

export function systemPermissionsOf(rows: Rows, username: string): SystemPermission[] {
  return SYSTEM_PERMISSIONS.filter((subject) =>
    rows.has({ kind: 'SYSTEM_PERMISSION', username, subject }),
  )
}
