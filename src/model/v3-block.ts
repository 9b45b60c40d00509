import { type Row, Rows, rowUsernameProblem, V3_PUBLIC } from './rows.js'
import type { AuthnMethod } from './settings.js'
import { DEFAULT_AUTHN_METHOD } from './settings.js'
import type { System, V3Block } from './world.js'

// Systems are never changed, only replaced, so what one implies stays true.
const implied = new WeakMap<System, V3Block>()

/** Without a block of its own, `public` is a share with everyone, and each role is READ. */
export function v3Of(system: System): V3Block {
  const known = system.v3 ?? implied.get(system)
  if (known) return known
  const add = [...system.roles.keys()]
    .filter((username) => !rowUsernameProblem(username))
    .map((username): Row => ({ kind: 'SYSTEM_PERMISSION', username, subject: 'READ' }))
  if (system.public) add.push({ kind: 'SYSTEM_SHARE', username: V3_PUBLIC, subject: system.owner })
  const block = plainBlock(system.owner, new Rows().change({ add }))
  implied.set(system, block)
  return block
}

/** An enabled system's block, with the usual settings and credentials. */
export function plainBlock(effectiveUserId: string, rows = new Rows()): V3Block {
  return {
    effectiveUserId,
    enabled: true,
    deleted: false,
    hostEnforces: false,
    settings: {},
    loginUsers: new Map(),
    rows,
  }
}

export function authnMethodOf(system: System): AuthnMethod {
  return v3Of(system).settings.defaultAuthnMethod ?? DEFAULT_AUTHN_METHOD
}
