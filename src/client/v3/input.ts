import { quote } from '../../base/values.js'
import { type Address, type Target, toAddress } from '../../model/address.js'
import type { paths } from '../../v3/generated.js'
import { cleanPath } from '../../v3/rules/paths.js'
import type { FileRoute } from '../../v3/wire.js'
import type { CallOptions } from '../options.js'
import type { Call, Transport } from '../transport.js'

export type V3Transport = Transport<keyof paths>
type Method = Call<string>['method']

/** Refuses a path that the service would take for another, as it takes a blank for the root. */
export function v3Address(target: Target): Address {
  const address = toAddress(target, 'v3')
  if (cleanPath(address.path.slice(1)) === address.path) return address
  throw new TypeError(
    `Tapis v3 would read ${quote(address.path)} as another path, since it is blank or starts with dots alone.`,
  )
}

export function onPath(
  method: Method,
  route: FileRoute,
  target: Target,
  options?: CallOptions,
): Call<keyof paths> {
  const { system, path } = v3Address(target)
  const params = { systemId: system, path: path.slice(1) }
  return { method, route: `/v3/files/${route}/{systemId}/{path}`, params, signal: options?.signal }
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
