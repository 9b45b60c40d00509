import { LIMITS } from '../base/limits.js'
import { TapisError } from './errors.js'
import type { Page } from './options.js'

export type GetPage<T> = (page: { limit: number; offset?: number }) => Promise<T[]>

/** One page if a limit is given, and otherwise all of them. */
export async function paged<T>(
  { limit, offset }: Page,
  getPage: GetPage<T>,
  { mayRepeat = false, size = 100 } = {},
): Promise<T[]> {
  if (limit !== undefined) return getPage({ limit, offset })
  const all: T[] = []
  let previous = ''
  for (;;) {
    const page = await getPage({ limit: size, offset: (offset ?? 0) + all.length })
    const text = JSON.stringify(page)
    // Equal events can fill two pages, but not more than a server keeps.
    const isPlausibleRepeat = mayRepeat && all.length <= 4 * LIMITS.historyEvents
    if (text === previous && !isPlausibleRepeat) {
      throw new TapisError(200, 'The server ignores "offset", so its pages never end.')
    }
    previous = text
    all.push(...page)
    if (page.length < size) return all
  }
}
