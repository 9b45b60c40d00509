import { LIMITS } from '../base/limits.js'
import { getOrAdd, isWellFormed, sortedBy, sum } from '../base/values.js'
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
export const V3_PUBLIC = '~public'

export type RowKind = PathPermission | 'SHARE' | 'SYSTEM_PERMISSION' | 'SYSTEM_SHARE'

/** The kinds of row whose subject is a path. */
export const PATH_ROW_KINDS = [...PATH_PERMISSIONS, 'SHARE'] as const

/** One fact about access in v3. Rows belong to a system, and outlive its items. */
export interface Row {
  readonly kind: RowKind
  readonly username: string
  /** A path; or for a system permission its name, and for a system share its grantor. */
  readonly subject: string
  /** Of a path share: the owner who made it. Each owner has shares of their own. */
  readonly grantor?: string
}

export interface RowChange {
  readonly remove?: readonly Row[]
  readonly add?: readonly Row[]
}

type Tables = Map<Row['grantor'], Pairs>

const TABLE_WEIGHT = 600

/** A system's rows, indexed so that no question needs to look at them all. */
export class Rows {
  /** For each kind, a table for each grantor. Only path shares have more than the one. */
  readonly #tables: Record<RowKind, Tables>

  /** Hears of each row that is added or removed, even if that is undone later. */
  onChange: ((row: Row) => void) | undefined

  /** @param base Rows to start from, which are shared and never changed. */
  constructor(base?: Rows) {
    const over = (kind: RowKind): Tables => {
      const shared = base ? [...base.#tables[kind]] : []
      return new Map(shared.map(([grantor, table]) => [grantor, new Pairs(table)]))
    }
    this.#tables = {
      READ: over('READ'),
      MODIFY: over('MODIFY'),
      SHARE: over('SHARE'),
      SYSTEM_PERMISSION: over('SYSTEM_PERMISSION'),
      SYSTEM_SHARE: over('SYSTEM_SHARE'),
    }
  }

  get size(): number {
    return sum(this.#allTables(), ({ size }) => size)
  }

  /** The weight of what differs from the base. */
  get weight(): number {
    return sum(this.#allTables(), ({ weight }) => (weight > 0 ? TABLE_WEIGHT + weight : 0))
  }

  has({ kind, username, subject, grantor }: Row): boolean {
    return this.#tables[kind].get(grantor)?.has([username, subject]) ?? false
  }

  /** The shares of exactly this path with a user, from any grantor. */
  sharesWith(username: string, subject: string): Row[] {
    const shares: Row[] = []
    for (const [grantor, table] of this.#tables.SHARE) {
      if (table.has([username, subject])) shares.push({ kind: 'SHARE', username, subject, grantor })
    }
    return shares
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
    const grantors = this.#tables.SHARE.size
    const removals = this.#byTable(remove)
    const additions = this.#byTable(add)
    if (this.#tables.SHARE.size > grantors) {
      // So that no answer depends on who shared first.
      this.#tables.SHARE = new Map(sortedBy(this.#tables.SHARE, ([grantor = '']) => grantor))
    }
    for (const table of new Set([...removals.keys(), ...additions.keys()])) {
      table.change(removals.get(table) ?? [], additions.get(table) ?? [])
    }
    for (const [grantor, table] of this.#tables.SHARE) {
      if (table.size === 0 && table.weight === 0) this.#tables.SHARE.delete(grantor)
    }
    if (this.onChange) [...remove, ...add].forEach(this.onChange)
    return this
  }

  #byTable(rows: readonly Row[]): Map<Pairs, Pair[]> {
    const groups = new Map<Pairs, Pair[]>()
    for (const { kind, username, subject, grantor } of rows) {
      const table = getOrAdd(this.#tables[kind], grantor, () => new Pairs())
      getOrAdd(groups, table, () => []).push([username, subject])
    }
    return groups
  }

  #allTables(): Pairs[] {
    return Object.values(this.#tables).flatMap((tables) => [...tables.values()])
  }

  *#search(kind: RowKind, query: PairQuery): Generator<Row> {
    for (const [grantor, table] of this.#tables[kind]) {
      if (table.size === 0) continue
      for (const [username, subject] of table.search(query)) {
        yield { kind, username, subject, grantor }
      }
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

export function grantsStartingWith(rows: Rows, prefix: string): Row[] {
  return PATH_PERMISSIONS.flatMap((kind) => rows.startingWith(kind, prefix))
}
