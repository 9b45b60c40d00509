import { ALL, BITS, type Bits, bitsOf, flagsOf } from '../../../model/permission.js'
import { API_VERSION, type Envelope, type PermissionAlias } from '../../wire.js'
import type { Dialect } from '../profile.js'
import { parseLenientJson, prepareToParse } from './lenient-json.js'

const ALIASES: Record<PermissionAlias, Bits> = {
  OWNER: ALL,
  READ_PERMISSION: BITS.READ,
  WRITE_PERMISSION: BITS.WRITE,
  READ_WRITE_PERMISSION: BITS.READ_WRITE,
}

export const dialect: Dialect = {
  permissionNames: new Map(Object.entries({ ...BITS, ...ALIASES })),
  summarizesOneUser: false,
  parseJson: parseLenientJson,
  prepareToParse,

  unnamedBits(flag, callerBits) {
    const [all, read, write, execute] = ['all', 'read', 'write', 'execute'].map(flag)
    if (all) return { bits: ALL, warnings: [] }
    const own = flagsOf(callerBits)
    return {
      bits: bitsOf({ read: read ?? own.read, write: write ?? own.write, execute }),
      warnings: read === undefined || write === undefined ? ['D10'] : [],
    }
  },

  present({ status, result, message }, naked) {
    if (naked) return { status: result === undefined ? 204 : status, body: result }
    const envelope: Envelope = { status: 'success', message: message ?? null, version: API_VERSION }
    return { status, body: { ...envelope, result } }
  },
  explainsNakedErrors: false,
}
