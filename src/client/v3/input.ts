import { quote } from '../../base/values.js'
import { type Address, type Target, toAddress } from '../../model/address.js'
import { isMisread, pathToSend } from '../../v3/rules/paths.js'
import type { CallOptions } from '../options.js'

/** Refuses a path that the service would take for another, as it takes a blank for the root. */
export function v3Address(target: Target): Address {
  const address = toAddress(target, 'v3')
  if (!isMisread(address.path)) return address
  const cause = address.path.includes('\\')
    ? 'it takes a backslash for a slash'
    : 'it is blank or starts with dots alone'
  throw new TypeError(`Tapis v3 would read ${quote(address.path)} as another path, since ${cause}.`)
}

/** The input of a call that is about one path. */
export function onPath(
  target: Target,
  options?: CallOptions,
): CallOptions & { params: { systemId: string; path: string } } {
  const { system, path } = v3Address(target)
  return { params: { systemId: system, path: pathToSend(path) }, signal: options?.signal }
}

/** "~public" among the users would share with everyone. */
export function usersBody(usernames: string | readonly string[]): { users: string[] } {
  const users = [usernames].flat()
  const odd = users.find((name) => name.startsWith('~'))
  if (odd === undefined) return { users }
  throw new TypeError(
    `${quote(odd)} is not a username. To share with everyone, say so in the call for that.`,
  )
}
