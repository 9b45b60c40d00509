import type { QueryReader } from '../http/operation.js'
import type { Call } from './call.js'

const DEFAULT_PAGE_SIZE = 100

/** The bounds of the page, as `slice` takes them. The service ignores a value that is no count. */
export function pageOf(query: QueryReader<'limit' | 'offset'>): [from: number, to: number] {
  const count = (name: 'limit' | 'offset', fallback: number): number => {
    const text = query.get(name)
    return text && /^\d+$/.test(text) ? Number(text) : fallback
  }
  const offset = count('offset', 0)
  return [offset, offset + count('limit', DEFAULT_PAGE_SIZE)]
}

/** Whether the offset is negative, on a profile that trips over that. */
export function hasBreakingOffset({ profile, query }: Call<never, 'offset'>): boolean {
  return profile.refusesNegativeOffset && /^-0*[1-9]\d*$/.test(query.get('offset') ?? '')
}
