import * as changes from '../../client/v3/changes.js'
import { apiOf } from '../../model/address.js'
import { ROOT } from '../../model/path.js'
import { PATH_PERMISSIONS } from '../../model/rows.js'
import { warnIfUnknown } from './claims.js'
import type { ClientFlags } from './flags.js'
import { connect, permissionNamed, reportOutcome } from './v3.js'

export async function addMember(
  address: string,
  username: string,
  name: string,
  flags: ClientFlags,
): Promise<void> {
  const permission = permissionNamed(name, PATH_PERMISSIONS)
  const { system, calls } = await connectToSystem(address, username, flags)
  const verdict = await changes.addMember(calls, system, username, permission)
  const credential = verdict.found.system.isDynamicEffectiveUser
    ? ['whether the user has a credential, which this dynamic system needs']
    : []
  await reportOutcome(calls, verdict, flags, credential)
}

export async function removeMember(
  address: string,
  username: string,
  flags: ClientFlags,
): Promise<void> {
  const { system, calls } = await connectToSystem(address, username, flags)
  await reportOutcome(calls, await changes.removeMember(calls, system, username), flags)
}

async function connectToSystem(address: string, username: string, flags: ClientFlags) {
  if (apiOf(address) === 'v2') {
    throw new Error('v2 has no members. The nearest are grant and revoke, with --recursive.')
  }
  const { top, calls } = await connect(address, flags)
  if (top.path !== ROOT) {
    throw new Error(
      `A member belongs to a whole system, so write tapis://${top.system}. For ${top.path} alone, use grant, or revoke --recursive.`,
    )
  }
  await warnIfUnknown(calls, username)
  return { system: top.system, calls }
}
