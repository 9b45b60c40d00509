import { checkPath, ROOT } from '../../model/path.js'

/** A segment that is empty, or holds nothing but dots. */
const SEGMENT_OF_DOTS = /(^|\/)\.*(\/|$)/

/** The service's own cleaning, which never refuses: ".." stops at the root, and a blank is the root. */
export function cleanPath(raw: string): string {
  if (raw.trim() === '') return ROOT
  const path = SEGMENT_OF_DOTS.test(raw) ? withoutSteps(raw) : `/${raw}`
  checkPath(path)
  return path
}

function withoutSteps(raw: string): string {
  const segments: string[] = []
  for (const segment of raw.split('/')) {
    if (segment === '..') segments.pop()
    else if (segment !== '' && segment !== '.') segments.push(segment)
  }
  // The service also drops names such as "..." from the start.
  const first = segments.findIndex((segment) => /[^.]/.test(segment))
  return first < 0 ? ROOT : `/${segments.slice(first).join('/')}`
}

/** Whether the service would take an item's path for another, as it takes a blank for the root. */
export function isMisread(path: string): boolean {
  return cleanPath(path.slice(1)) !== path
}

export function withoutTrailingSpaces(path: string): string {
  let end = path.length
  while (path[end - 1] === ' ') end--
  return path.slice(0, end)
}

/** The service skips its token check for such a URL, and then fails. */
export function endsLikeSpec(path: string): boolean {
  return /\/openapi\.(json|yaml)$/.test(path)
}

export function isAllSpaces(path: string): boolean {
  return /^ +$/.test(path)
}

/** Whether the service's look-up of shares would not take this path literally (V17). */
export function hasOddEnding(path: string): boolean {
  return /[% ](\/|$)/.test(path)
}
