import { ROOT } from './path.js'

/** A segment that is empty, or holds nothing but dots. */
const SEGMENT_OF_DOTS = /(^|\/)\.*(\/|$)/

/** A path as v3 reads it: ".." stops at the root, and a blank is the root. */
export function asV3Reads(raw: string): string {
  if (raw.trim() === '') return ROOT
  return SEGMENT_OF_DOTS.test(raw) ? withoutSteps(raw) : `/${raw}`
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
