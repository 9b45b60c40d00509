import { succeeded } from '../../../contracts/case.js'
import { fieldOf, listAt } from '../../../contracts/expect.js'
import { isRefusedByTapis, letsSee } from '../../../contracts/v3/expect.js'
import type { Account } from '../../../contracts/v3/kit.js'
import { shellWord } from '../../base/curl.js'
import { quote } from '../../base/values.js'
import { formatAddress } from '../../model/address.js'
import { describeRefusal } from '../connection/answers.js'
import { CouldNotRun, optional } from '../connection/errors.js'
import type { RunSettings } from '../options.js'
import { checkTokenOwner } from '../suite/helpers.js'

// This part of the preflight only reads. It says how to arrange whatever is missing. Where the server's
// answers contradict each other, the set-up is not to blame, so it leaves that for the cases to find.

export interface PreflightFindings {
  isDynamic: boolean
  /** Why the third account cannot stand for someone who does not see the system, if that is so. */
  outsiderProblem: string | undefined
  /** Whether there is a third account, and it could not read before the run. */
  isStrangerRefused: boolean
}

export async function preflight(
  { system, url, namedPaths: [dir] }: RunSettings,
  owner: Account,
  grantee: Account,
  stranger?: Account,
): Promise<PreflightFindings> {
  const accounts = stranger ? [owner, grantee, stranger] : [owner, grantee]
  for (const account of accounts) {
    const me = await optional(account.call('getUserInfo'))
    checkTokenOwner(
      account.name,
      me?.status === 200 ? fieldOf(me.result, 'username') : undefined,
      accounts,
    )
  }

  const about = await owner.system.get()
  if (!succeeded(about)) {
    throw new CouldNotRun(
      `${url} has no v3 system ${system} that ${owner.name} can see (${describeRefusal(about)}). Letter case counts.`,
    )
  }
  const field = (name: string): unknown => fieldOf(about.result, name)
  if (field('owner') !== owner.name) {
    throw new CouldNotRun(
      `${system} belongs to ${quote(field('owner'))}, and in v3 only a system's owner can grant. Use a system that ${owner.name} owns.`,
    )
  }
  if (field('enabled') === false) throw new CouldNotRun(`${system} is disabled.`)
  const address = shellWord(formatAddress({ system, path: '' }, 'v3'))
  const sharedWith = [field('sharedWithUsers')].flat()
  if (field('isPublic') === true || sharedWith.includes(grantee.name)) {
    const whom = field('isPublic') === true ? '--public' : shellWord(grantee.name)
    throw new CouldNotRun(
      `${system} is shared with ${grantee.name}, which opens every path, so refusals cannot be tested. Use a system that is not, or run: npx tapis-pems unshare ${address} ${whom} --system, and grant READ on it instead.`,
    )
  }
  const sees = succeeded(await grantee.system.get())
  if (!sees && !letsSee(await permissionsOf(owner, grantee))) {
    throw new CouldNotRun(
      `${grantee.name} cannot see the system ${system}. As its owner, run: npx tapis-pems grant ${address} ${shellWord(grantee.name)} READ --system`,
    )
  }
  const listing = await owner.list(dir, { limit: 1 })
  if (!succeeded(listing)) {
    throw new CouldNotRun(
      `${owner.name} cannot list ${dir} on ${system} (${describeRefusal(listing)}).`,
    )
  }
  for (const account of accounts.slice(1)) await checkNoAccess(owner, account.name, dir)

  return {
    isDynamic: field('isDynamicEffectiveUser') === true,
    outsiderProblem: stranger && (await whyNoOutsider(owner, stranger, sharedWith)),
    isStrangerRefused: !!stranger && isRefusedByTapis(await stranger.list(dir, { limit: 1 })),
  }
}

async function checkNoAccess(owner: Account, name: string, dir: string): Promise<void> {
  const granted = fieldOf((await owner.show(dir, name)).result, 'permission')
  const { result } = await owner.shares(dir)
  const isShared = fieldOf(result, 'isPublic') === true || listAt(result, 'userSet').includes(name)
  if (!granted && !isShared) return
  const how = granted ? `${granted} on ${dir}` : `a share of ${dir}`
  throw new CouldNotRun(
    `${name} already has ${how}, there or above, so refusals cannot be tested. Use another --dir, or ${granted ? 'revoke' : 'unshare'} it.`,
  )
}

async function permissionsOf(owner: Account, { name }: Account): Promise<unknown[]> {
  return listAt((await owner.system.permissions(name)).result, 'names')
}

async function whyNoOutsider(
  owner: Account,
  stranger: Account,
  sharedWith: readonly unknown[],
): Promise<string | undefined> {
  // The clean-up takes away all their permissions on the system, so they must start with none.
  const held = await permissionsOf(owner, stranger)
  if (held.length === 0 && !sharedWith.includes(stranger.name)) return undefined
  const holding = held.length > 0 ? held.join(' and ') : 'a share'
  return `needs a third account with no share or permission on the system, and ${stranger.name} has ${holding}`
}
