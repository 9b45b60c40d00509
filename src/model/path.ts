import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { isWellFormed } from '../base/values.js'

export const ROOT = '/'

const EMPTY_OR_DOT_SEGMENT = /\/\.{0,2}(\/|$)/

/** The one spelling of a path, `/a/b`, or nothing if the path climbs above the root. */
export function normalizePath(text: string): string | undefined {
  if (text.startsWith('/') && !EMPTY_OR_DOT_SEGMENT.test(text)) return text
  const segments: string[] = []
  for (const segment of text.split('/')) {
    if (segment === '..') {
      if (segments.length === 0) return undefined
      segments.pop()
    } else if (segment !== '' && segment !== '.') {
      segments.push(segment)
    }
  }
  return `/${segments.join('/')}`
}

export function hasDotDot(text: string): boolean {
  return /(^|\/)\.\.(\/|$)/.test(text)
}

/** Why no item can have this path, if that is so. */
export function pathProblem(path: string): string | undefined {
  if (path.length > LIMITS.pathLength) {
    return `is longer than the limit of ${LIMITS.pathLength} characters`
  }
  if (path.length > LIMITS.pathDepth && path.split('/').length - 1 > LIMITS.pathDepth) {
    return `is deeper than the limit of ${LIMITS.pathDepth} levels`
  }
  if (path.includes('\0') || !isWellFormed(path)) return 'holds a NUL or a broken character'
  return undefined
}

export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/')) || ROOT
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

export function joinPath(directory: string, name: string): string {
  return directory === ROOT ? `/${name}` : `${directory}/${name}`
}

export function firstSegment(path: string): string {
  const end = path.indexOf('/', 1)
  return path.slice(1, end < 0 ? undefined : end)
}

export function isBelow(path: string, directory: string): boolean {
  if (directory === ROOT) return path !== ROOT
  return path[directory.length] === '/' && path.startsWith(directory)
}

/** Where `path`, which is `from` or lies below it, is once `from` has become `to`. */
export function rebase(path: string, from: string, to: string): string {
  if (path === from) return to
  const relative = path.slice(from === ROOT ? 1 : from.length + 1)
  return joinPath(to, relative)
}

export function checkPath(path: string): void {
  const problem = pathProblem(path)
  if (problem) throw new Refusal(400, `The path ${problem}.`)
}

/**
 * The order of listings in both APIs: by lower case, and then as the names are written.
 * @param sharedLength How many characters at the start are known to be equal.
 */
export function byName(a: string, b: string, sharedLength = 0): number {
  let index = sharedLength
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++
  const first = a.charCodeAt(index) || 0
  const second = b.charCodeAt(index) || 0
  // Most names first differ in a digit or a small ASCII letter.
  if (isAsciiAndNoCapital(first) && isAsciiAndNoCapital(second)) return first - second
  const lowerA = inLowerCase(a)
  const lowerB = inLowerCase(b)
  if (lowerA === lowerB) return first - second
  return lowerA < lowerB ? -1 : 1
}

/** Letter by letter. Alone, `toLowerCase` picks a sigma by what follows it, and no order would hold. */
function inLowerCase(name: string): string {
  return name.toLowerCase().replaceAll('ς', 'σ')
}

function isAsciiAndNoCapital(code: number): boolean {
  return code < 65 || (code > 90 && code < 128)
}

/** A path, and then each parent up to the root. */
export function chainOf(path: string): string[] {
  const chain = [path]
  let current = path
  while (current !== ROOT) {
    current = parentOf(current)
    chain.push(current)
  }
  return chain
}

export function isWithin(path: string, top: string): boolean {
  return path === top || isBelow(path, top)
}
