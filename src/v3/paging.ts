import type { Refusal } from '../base/refusal.js'
import { quote } from '../base/values.js'
import type { QueryReader } from '../http/operation.js'
import { V3Refusal } from './answers.js'
import { integerIn } from './input.js'

// How lists of systems and of links are sorted and cut.

export interface Paging {
  limit: number
  skip: number
  orderBy: string | null
  startAfter: string | null
}

type Attributes = Readonly<Record<string, unknown>>

export function pagingIn(query: QueryReader<keyof Paging>): Paging {
  const notAnInteger = (cause: string): Refusal =>
    new V3Refusal(400, `TAPIS_QUERY_PARAM_NOTINT ${cause}`, 'filter')
  return {
    limit: integerIn(query, 'limit', 100, notAnInteger),
    skip: integerIn(query, 'skip', 0, notAnInteger),
    orderBy: query.get('orderBy') || null,
    startAfter: query.get('startAfter') || null,
  }
}

/** @param errorCode For an `orderBy` that names no attribute. */
export function pageOf<T extends Attributes>(records: T[], paging: Paging, errorCode: string): T[] {
  const { limit, skip, orderBy, startAfter } = paging
  const keys = (orderBy ?? '').split(',').filter(Boolean).map(parseSortKey)
  const unknown = keys.find(({ name }) => records.some((record) => !Object.hasOwn(record, name)))
  if (unknown)
    throw new V3Refusal(
      500,
      `${errorCode} There is no attribute ${quote(unknown.name)} to order by.`,
    )

  const sorted = records.toSorted((a, b) => {
    const orders = keys.map(({ name, direction }) => direction * compare(a[name], b[name]))
    return orders.find((order) => order !== 0) ?? 0
  })
  const [{ name, direction } = parseSortKey('id')] = keys
  const rest =
    startAfter === null
      ? sorted
      : sorted.filter((record) => direction * compare(record[name], startAfter) > 0)
  return limit < 0 ? rest : rest.slice(Math.max(skip, 0)).slice(0, limit)
}

/** Reads `updated` or `updated(desc)`. */
function parseSortKey(text: string): { name: string; direction: 1 | -1 } {
  const name = attributeNamed(text.trim().replace(/\((asc|desc)\)$/i, ''))
  return { name, direction: /\(desc\)\s*$/i.test(text) ? -1 : 1 }
}

/** The service also takes an attribute by its column's name, such as `root_dir`. */
export function attributeNamed(text: string): string {
  return text.replace(/_(\w)/g, (_match, letter: string) => letter.toUpperCase())
}

function compare(a: unknown, b: unknown): number {
  if (typeof a === 'number') return a - Number(b)
  if (String(a) === String(b)) return 0
  return String(a) < String(b) ? -1 : 1
}
