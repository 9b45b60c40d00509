import { LIMITS } from '../base/limits.js'
import { isWellFormed, sum } from '../base/values.js'
import { type Pair, Pairs } from './pairs.js'

export const PATH_PERMISSIONS = ['READ', 'MODIFY'] as const
export const SYSTEM_PERMISSIONS = ['READ', 'MODIFY', 'EXECUTE'] as const
export type PathPermission = (typeof PATH_PERMISSIONS)[number]
export type SystemPermission = (typeof SYSTEM_PERMISSIONS)[number]

/** The `effectiveUserId` of a system on which everyone acts as themselves. */
// biome-ignore lint/suspicious/noTemplateCurlyInString: this is how Tapis spells it
export const DYNAMIC_USER = '${apiUserId}'
export const EVERYONE = '~public'

export type RowKind = PathPermission | 'SHARE' | 'SYSTEM_PERMISSION' | 'SYSTEM_SHARE'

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

  /** Leaves the base out. */
  get weight(): number {
    return sum(Object.values(this.#tables), ({ weight }) => weight)
  }

  has({ kind, username, subject }: Row): boolean {
    return this.#tables[kind].has([username, subject])
  }

  /** A user's rows whose subject starts with a prefix. */
  ofUser(kind: RowKind, username: string, prefix = ''): Generator<Row> {
    return this.#search(kind, 0, username, prefix)
  }

  at(kind: RowKind, subject: string): Row[] {
    return [...this.#search(kind, 1, subject, '')]
  }

  /** Everyone's rows whose subject starts with a prefix; with none, all of this kind. */
  startingWith(kind: RowKind, prefix = ''): Row[] {
    return [...this.#search(kind, 1, prefix)]
  }

  change({ remove = [], add = [] }: RowChange): this {
    for (const kind of new Set([...remove, ...add].map((row) => row.kind))) {
      const pairs = (rows: readonly Row[]): Pair[] =>
        rows.filter((row) => row.kind === kind).map(({ username, subject }) => [username, subject])
      this.#tables[kind].change(pairs(remove), pairs(add))
    }
    return this
  }

  *#search(kind: RowKind, side: 0 | 1, prefix: string, then?: string): Generator<Row> {
    if (this.#tables[kind].size === 0) return
    for (const [username, subject] of this.#tables[kind].search(side, prefix, then)) {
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
  return username.includes('\0') || !isWellFormed(username)
    ? 'holds a NUL or a broken character'
    : undefined
}

export function systemPermissionsOf(rows: Rows, username: string): SystemPermission[] {
  return SYSTEM_PERMISSIONS.filter((subject) =>
    rows.has({ kind: 'SYSTEM_PERMISSION', username, subject }),
  )
}
