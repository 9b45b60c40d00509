import { isOneSegment } from '../base/url.js'
import { isWellFormed, quote } from '../base/values.js'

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
