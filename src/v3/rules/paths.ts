import { checkPath } from '../../model/path.js'
import { asV3Reads } from '../../model/v3-path.js'

/** The service's own cleaning never refuses, but the mock has limits. */
export function cleanPath(raw: string): string {
  const path = asV3Reads(raw)
  checkPath(path)
  return path
}

/** Whether the service would take an item's path for another, as it takes a blank for the root, or a backslash for a slash. */
export function isMisread(path: string): boolean {
  return path.includes('\\') || cleanPath(path.slice(1)) !== path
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

/** A path as a request must send it: a final slash gets such a name past the service (V19). */
export function pathToSend(path: string): string {
  return endsLikeSpec(path) ? `${path}/` : path
}

export function isAllSpaces(path: string): boolean {
  return /^ +$/.test(path)
}

/** Whether the service's look-up of shares would not take this path literally (V17). */
export function hasOddEnding(path: string): boolean {
  return /[% ](\/|$)/.test(path)
}

/** Whether a path is written as a directory's. The service tidies "a/." and "a/b/.." into "a/". */
export function endsInSlash(raw: string): boolean {
  return /(^|\/)\.{0,2}$/.test(raw)
}
