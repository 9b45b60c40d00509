import { isOneSegment } from '../base/url.js'
import { isWellFormed, quote } from '../base/values.js'
import { hasDotDot, normalizePath, ROOT } from '../model/path.js'

export interface Address {
  system: string
  path: string
}

/** An item: `agave://SYSTEM/PATH`, or its two parts. The path is taken as it is, not decoded. */
export type Target = string | Address

export function toAddress(target: Target): Address {
  const { system, path } = typeof target === 'string' ? parseAddress(target) : target
  // fetch would resolve these itself, and so send the request to some other item.
  if (!isOneSegment(system) || hasDotDot(path) || !isWellFormed(system + path)) {
    const address = quote(formatAddress({ system, path }))
    throw new TypeError(`${address} needs a system, and a path without ".." or broken characters.`)
  }
  return { system, path: normalizePath(path) ?? ROOT }
}

export function formatAddress({ system, path }: Address): string {
  return `agave://${system}${path}`
}

function parseAddress(text: string): Address {
  const [, system, path = ''] = /^agave:\/\/([^/]+)(.*)$/is.exec(text) ?? []
  if (system) return { system, path }
  throw new TypeError(`${quote(text)} is not an address of the form agave://SYSTEM/PATH.`)
}

/** A name for a URL. An empty one, or "..", would address everyone, or something else altogether. */
export function segment(name: string): string {
  if (isOneSegment(name) && isWellFormed(name)) return name
  throw new TypeError(`${quote(name)} is not a name that can stand in a URL.`)
}
