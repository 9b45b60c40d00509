import { isOneSegment } from '../base/url.js'
import { isWellFormed, quote } from '../base/values.js'
import { hasDotDot, normalizePath, ROOT } from './path.js'

export class AddressError extends TypeError {}

const SCHEMES = { v2: 'agave://', v3: 'tapis://' }

/** An item's place: the id of its system, and its path there. */
export interface Address {
  system: string
  path: string
}

/**
 * An item: `agave://SYSTEM/PATH` in v2, `tapis://SYSTEM/PATH` in v3, or its two parts. The path is
 * taken as it is, not decoded.
 */
export type Target = string | Address

export function toAddress(target: Target, api: 'v2' | 'v3' = 'v2'): Address {
  const { system, path } = typeof target === 'string' ? parseAddress(target, api) : target
  if (typeof system !== 'string' || typeof path !== 'string') {
    throw new AddressError(
      `Give an address such as ${SCHEMES[api]}SYSTEM/PATH, or { system, path }.`,
    )
  }
  // fetch would resolve these itself, and so send the request to some other item.
  if (!isOneSegment(system) || hasDotDot(path) || !isWellFormed(system + path)) {
    const address = quote(formatAddress({ system, path }, api))
    throw new AddressError(
      `${address} needs a system, and a path without ".." or broken characters.`,
    )
  }
  return { system, path: normalizePath(path) ?? ROOT }
}

export function formatAddress({ system, path }: Address, api: 'v2' | 'v3' = 'v2'): string {
  return `${SCHEMES[api]}${system}${path}`
}

/** The API whose address this is. */
export function apiOf(address: string): 'v2' | 'v3' {
  const start = address.toLowerCase()
  if (start.startsWith(SCHEMES.v2)) return 'v2'
  if (start.startsWith(SCHEMES.v3)) return 'v3'
  throw new AddressError(
    `${quote(address)} is not an address of the form agave://SYSTEM/PATH (v2) or tapis://SYSTEM/PATH (v3).`,
  )
}

function parseAddress(text: string, api: 'v2' | 'v3'): Address {
  const [, scheme, system, path = ''] = /^(\w+:\/\/)([^/]+)(.*)$/s.exec(text) ?? []
  if (system && scheme?.toLowerCase() === SCHEMES[api]) return { system, path }
  throw new AddressError(`${quote(text)} is not an address of the form ${SCHEMES[api]}SYSTEM/PATH.`)
}
