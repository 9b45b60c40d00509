import { type Target, toAddress } from '../../model/address.js'
import type { paths } from '../../v2/generated.js'
import type { Transport } from '../transport.js'

export type V2Transport = Transport<keyof paths>

export function paramsOf(target: Target): { systemId: string; path: string } {
  const { system, path } = toAddress(target)
  return { systemId: system, path: path.slice(1) }
}
