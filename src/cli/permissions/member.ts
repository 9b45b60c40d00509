import { quote } from '../../base/values.js'
import { orErrorIf, TapisError } from '../../client/errors.js'
import * as changes from '../../client/v3/changes.js'
import type { V3Client } from '../../client/v3/index.js'
import { apiOf } from '../../model/address.js'
import { ROOT } from '../../model/path.js'
import { PATH_PERMISSIONS } from '../../model/rows.js'
import { complain, EXIT } from '../shared/output.js'
import type { ClientFlags } from './flags.js'
import { connect, permissionNamed } from './v3.js'
import { AFTER_REMOVAL, printUser, sayLeftovers, saySurveyed } from './v3-output.js'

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
  await report(calls, verdict, flags, credential)
}

export async function removeMember(
  address: string,
  username: string,
  flags: ClientFlags,
): Promise<void> {
  const { system, calls } = await connectToSystem(address, username, flags)
  await report(calls, await changes.removeMember(calls, system, username), flags, AFTER_REMOVAL)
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
  // Tapis takes any name, so a misspelt one would look like a success. A former user can still hold grants.
  const profile = await orErrorIf(calls.profiles.get(username), (status) => status !== 401)
  if (profile instanceof TapisError) {
    complain(`warning: the tenant gave no profile for ${quote(username)}. Check the spelling.`)
  }
  return { system: top.system, calls }
}

async function report(
  client: V3Client,
  { found, leftovers }: changes.Verdict,
  flags: ClientFlags,
  notChecked: string[],
): Promise<void> {
  printUser(found, flags, { leftovers })
  sayLeftovers(leftovers)
  await saySurveyed(client, found, notChecked)
  if (leftovers.length > 0) process.exitCode = EXIT.refused
}
