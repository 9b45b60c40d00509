import { isOneSegment } from '../base/url.js'
import { isWellFormed, quote } from '../base/values.js'
import type { CallOptions } from './options.js'

/** The input of a call that is about a system. */
export function onSystem(
  system: string,
  options?: CallOptions,
): CallOptions & { params: { systemId: string } } {
  return { params: { systemId: checkedSegment(system) }, signal: options?.signal }
}

/** The input of a call that is about one user of a system. */
export function onUser(
  system: string,
  username: string,
  options?: CallOptions,
): CallOptions & { params: { systemId: string; username: string } } {
  const params = { systemId: checkedSegment(system), username: checkedSegment(username) }
  return { params, signal: options?.signal }
}

/** A name for a URL. An empty one, or "..", would address everyone, or something else altogether. */
export function checkedSegment(name: string): string {
  if (isOneSegment(name) && isWellFormed(name)) return name
  throw new TypeError(`${quote(name)} is not a name that can stand in a URL.`)
}

/** With a blank name the server would answer about someone else. */
export function checkedUsername(username: string): string {
  if (!username) throw new TypeError('The username is empty.')
  return username
}
