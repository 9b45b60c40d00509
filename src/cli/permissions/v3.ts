import { quote } from '../../base/values.js'
import { type ChangeReport, check, replaceGrant, replaceInTree } from '../../client/v3/changes.js'
import { topHoldings, toTree } from '../../client/v3/holdings.js'
import { createV3Client, type V3Client } from '../../client/v3/index.js'
import { v3Address } from '../../client/v3/input.js'
import { findDormant, findLeftovers } from '../../client/v3/leftovers.js'
import { closestShares, type Survey, survey } from '../../client/v3/survey.js'
import { listTree } from '../../client/v3/tree.js'
import { ROOT } from '../../model/path.js'
import { PATH_PERMISSIONS, SYSTEM_PERMISSIONS, V3_PUBLIC } from '../../model/rows.js'
import { complain, EXIT } from '../shared/output.js'
import { BELOW, BELOW_AFTER_CHANGE, readBack, showProgress, warnIfUnknown } from './claims.js'
import { type ClientFlags, type Commands, clientOptions, withWarnings } from './flags.js'
import {
  AFTER_REMOVAL,
  BELOW_THE_ROOT,
  OTHER_USERS,
  printHoldings,
  printSystemPermissions,
  printTree,
  printUser,
  sayLeftovers,
  saySurveyed,
  warnIfSystemIsHidden,
} from './v3-output.js'

export async function connect(address: string, flags: ClientFlags) {
  const top = v3Address(address)
  const pathFlag = (['recursive', 'exact', 'all'] as const).find((name) => flags[name])
  if (flags.system && pathFlag) {
    throw new Error(
      `--${pathFlag} is about paths, and --system about the system itself. Leave one out.`,
    )
  }
  if (flags.system && top.path !== ROOT) {
    throw new Error(
      `--system acts on the whole system, not on ${top.path}. Leave it out, or write tapis://${top.system}.`,
    )
  }
  const options = await clientOptions(flags)
  const calls = { ...createV3Client(options), onProgress: showProgress() }
  /** The owner, these users, and all whom a share names, on the one path. */
  const surveyTop = (users: readonly string[] = []): Promise<Survey> =>
    survey(calls, top.system, [top], users, { withNamed: true })
  return { top, calls, surveyTop, client: createV3Client(withWarnings(options)) }
}

export const commands: Commands = {
  async list(address, flags) {
    const { calls, surveyTop } = await connect(address, flags)
    const found = await surveyTop(flags.users)
    printHoldings(topHoldings(found), flags)
    warnIfSystemIsHidden(found)
    await saySurveyed(calls, found, [OTHER_USERS, BELOW])
  },
  async tree(address, flags) {
    const { top, calls } = await connect(address, flags)
    const items = await listTree(calls, top)
    const found = await survey(calls, top.system, items, flags.users ?? [], { withNamed: true })
    printTree(toTree(found), flags)
    await saySurveyed(calls, found, [OTHER_USERS])
  },
  async show(address, username, flags) {
    const { top, calls } = await connect(address, flags)
    const found = await survey(calls, top.system, [top], [username])
    printUser(found, flags)
    warnIfSystemIsHidden(found)
    sayLeftovers({ leftovers: [], dormant: findDormant(found, username) })
    await saySurveyed(calls, found, [BELOW])
  },

  async grant(address, username, name, flags) {
    const { top, calls, client } = await connect(address, flags)
    if (flags.system) {
      await client.systems.grant(top.system, username, [permissionNamed(name, SYSTEM_PERMISSIONS)])
      return printSystemPermissions(
        await survey(calls, top.system, [], [username]),
        username,
        flags,
      )
    }
    const permission = permissionNamed(name, PATH_PERMISSIONS)
    // A grant always covers what is below, so only an exact one has more to do there.
    if (flags.exact && flags.recursive) {
      return reportOutcome(calls, await replaceInTree(calls, top, username, permission), flags)
    }
    if (flags.exact) {
      await replaceGrant(client, top, username, permission)
      const verdict = await check(calls, top.system, [top], username, permission)
      return reportOutcome(calls, verdict, flags, [BELOW_AFTER_CHANGE, ...AFTER_REMOVAL])
    }
    await client.grant(top, username, permission)
    await readBack(async () => {
      const found = await survey(calls, top.system, [top], [username])
      printUser(found, flags)
      warnIfSystemIsHidden(found)
    })
  },
  async revoke(address, username, flags) {
    const { top, calls, client } = await connect(address, flags)
    await warnIfUnknown(calls, username)
    if (flags.recursive) {
      return reportOutcome(calls, await replaceInTree(calls, top, username, null), flags)
    }
    if (flags.system) await client.systems.revoke(top.system, username, SYSTEM_PERMISSIONS)
    else await client.revoke(top, username)
    await readBack(async () => {
      const { found, ...left } = await check(calls, top.system, [top], username, null)
      if (flags.system) printSystemPermissions(found, username, flags)
      else printUser(found, flags)
      sayLeftovers(left)
      const below = flags.system ? BELOW_THE_ROOT : BELOW_AFTER_CHANGE
      await saySurveyed(calls, found, [below, ...AFTER_REMOVAL])
    })
  },
  async drop() {
    throw new Error(
      'v3 has no drop, since it cannot list who holds a grant. The nearest are: revoke ADDRESS USER --recursive, and unshare ADDRESS --all',
    )
  },

  async share(address, usernames, flags) {
    if (usernames.length === 0 && !flags.public) {
      throw new Error('Name the users to share with, or pass --public.')
    }
    const { top, client, surveyTop } = await connect(address, flags)
    const [routes, target] = flags.system ? [client.systems, top.system] : [client, address]
    if (usernames.length > 0) await routes.share(target, usernames)
    if (flags.public) await routes.sharePublicly(target)
    await readBack(async () => {
      const found = await surveyTop(usernames)
      printHoldings(topHoldings(found), flags)
      warnIfSystemIsHidden(found)
    })
  },
  async unshare(address, usernames, flags) {
    if (usernames.length === 0 && !flags.public && !flags.all) {
      throw new Error('Name the users to unshare, or pass --public or --all.')
    }
    const { top, calls, client, surveyTop } = await connect(address, flags)
    const [routes, target] = flags.system ? [client.systems, top.system] : [client, address]
    if (usernames.length > 0) await routes.unshare(target, usernames)
    if (flags.public) await routes.unsharePublicly(target)
    if (flags.all) await client.unshareAll(top)
    await readBack(async () => {
      const found = await surveyTop(usernames)
      printHoldings(topHoldings(found), flags)
      for (const username of usernames) {
        const leftovers = findLeftovers(found, username, null)
        sayLeftovers({ leftovers, dormant: findDormant(found, username) })
      }
      const wasToGo = (name: string): boolean => {
        if (flags.all) return true
        if (name === V3_PUBLIC) return flags.public === true
        return usernames.includes(name)
      }
      const left = sharedExactly(found, flags).filter(wasToGo)
      if (left.length > 0) {
        complain(
          `error: it is still shared with ${left.join(', ')}. Someone else may have made that share (V23, V35).`,
        )
        process.exitCode = EXIT.refused
      }
      await saySurveyed(calls, found, [flags.system ? BELOW_THE_ROOT : BELOW, ...AFTER_REMOVAL])
    })
  },
}

/** For the commands that promise an outcome. */
export async function reportOutcome(
  client: V3Client,
  { found, leftovers, dormant }: ChangeReport,
  flags: ClientFlags,
  notChecked = AFTER_REMOVAL,
): Promise<void> {
  printUser(found, flags, { leftovers })
  sayLeftovers({ leftovers, dormant })
  if (flags.exact) warnIfSystemIsHidden(found)
  await saySurveyed(client, found, notChecked)
  if (leftovers.length > 0) process.exitCode = EXIT.refused
}

/** Whom the system itself, or exactly the surveyed path, is shared with. */
function sharedExactly({ system, items }: Survey, flags: ClientFlags): string[] {
  if (flags.system) return [...system.sharedWithUsers, ...(system.isPublic ? [V3_PUBLIC] : [])]
  return items.flatMap(({ path, shares }) =>
    [...closestShares(system, shares)].filter(([, at]) => at === path).map(([name]) => name),
  )
}

export function permissionNamed<Name extends string>(text: string, names: readonly Name[]): Name {
  const found = names.find((name) => name === text.toUpperCase())
  if (found) return found

  throw new Error(
    `v3 has no permission ${quote(text)} here, only ${names.join(' and ')}. The nearest is ${nearestTo(text)}.`,
  )
}

/** What to use in place of a v2 permission. */
function nearestTo(name: string): string {
  if (/^none$/i.test(name)) return 'the command revoke'
  return /write|all|owner/i.test(name) ? 'MODIFY' : 'READ'
}
