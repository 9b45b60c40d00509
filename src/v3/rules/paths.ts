import { checkPath, ROOT } from '../../model/path.js'

/** The service's own cleaning, which never refuses: ".." stops at the root, and a blank is the root. */
export function cleanPath(raw: string): string {
  if (raw.trim() === '') return ROOT
  const path = /(^|\/)\.*(\/|$)/.test(raw) ? withoutSteps(raw) : `/${raw}`
  checkPath(path)
  return path
}

function withoutSteps(raw: string): string {
  const segments: string[] = []
  for (const segment of raw.split('/')) {
    if (segment === '..') segments.pop()
    else if (segment !== '' && segment !== '.') segments.push(segment)
  }
  const first = segments.findIndex((segment) => /[^.]/.test(segment))
  return first < 0 ? ROOT : `/${segments.slice(first).join('/')}`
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
