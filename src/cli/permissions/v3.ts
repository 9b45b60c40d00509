import { printableJson } from '../../base/terminal.js'
import { isLoopback } from '../../base/url.js'
import { quote } from '../../base/values.js'
import { v3Address } from '../../client/v3/input.js'
import type { V3TreeItem } from '../../client/v3/survey.js'
import { EVERYONE, PATH_PERMISSIONS, SYSTEM_PERMISSIONS } from '../../model/rows.js'
import { complain, EXIT, print } from '../shared/output.js'
import { drawTree } from './draw-tree.js'
import type { Commands } from './flags.js'
import {
  CACHE_NOTE,
  connect,
  printHoldings,
  printOutcome,
  printPermission,
  printShares,
  printSystemPermissions,
  sayLeftovers,
  sayWhoIsShown,
  sharesLeft,
  warnIfSystemIsHidden,
  warnOfLeftovers,
} from './v3-outcome.js'

export const commands: Commands = {
  async list(address, flags) {
    printHoldings(await (await connect(flags, { warn: false })).list(address, flags), flags)
    sayWhoIsShown(flags)
  },
  async tree(address, flags) {
    const items = await (await connect(flags, { warn: false })).tree(address, flags)
    const holders = ({ holdings }: V3TreeItem): string[] =>
      holdings.flatMap(({ username, permission, sharedAt }) =>
        permission || sharedAt
          ? [username, permission, sharedAt && '(shared)'].filter(Boolean).join(' ')
          : [],
      )
    print(flags.json ? printableJson(items) : drawTree(items, holders))
    sayWhoIsShown(flags)
  },
  async show(address, username, flags) {
    const answer = await (await connect(flags)).show(address, username)
    printPermission(answer, flags)
    if (answer.permission !== 'MODIFY')
      await warnOfLeftovers(address, username, flags, answer.permission ?? undefined)
  },

  async grant(address, username, name, flags) {
    const client = await connect(flags)
    const { system } = v3Address(address)
    if (flags.system) {
      await client.systems.grant(system, username, [permissionNamed(name, SYSTEM_PERMISSIONS)])
      return printSystemPermissions(client, system, username, flags)
    }
    const permission = permissionNamed(name, PATH_PERMISSIONS)
    if (flags.exact) await client.setPermission(address, username, permission)
    else await client.grant(address, username, permission)
    await printOutcome(address, username, flags)
    await warnIfSystemIsHidden(client, system, [username])
    if (!flags.exact || permission === 'MODIFY') return
    if (await warnOfLeftovers(address, username, flags, 'READ')) process.exitCode = EXIT.refused
    if (!isLoopback(new URL(flags.url).hostname)) complain(CACHE_NOTE)
  },
  async revoke(address, username, flags) {
    const client = await connect(flags, { warn: !flags.recursive })
    const { system } = v3Address(address)
    if (flags.system) {
      await client.systems.revoke(system, username, SYSTEM_PERMISSIONS)
      await printSystemPermissions(client, system, username, flags)
      await warnOfLeftovers(address, username, flags)
    } else if (flags.recursive) {
      const leftovers = await client.revokeTree(address, username)
      await printOutcome(address, username, flags)
      if (sayLeftovers(leftovers)) process.exitCode = EXIT.refused
    } else {
      await client.revoke(address, username)
      await printOutcome(address, username, flags)
      await warnOfLeftovers(address, username, flags)
    }
    complain(CACHE_NOTE)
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
    const client = await connect(flags)
    const { system } = v3Address(address)
    const [routes, target] = flags.system ? [client.systems, system] : [client, address]
    if (usernames.length > 0) await routes.share(target, usernames)
    if (flags.public) await routes.sharePublicly(target)
    await printShares(address, flags)
    await warnIfSystemIsHidden(client, system, usernames)
  },
  async unshare(address, usernames, flags) {
    if (usernames.length === 0 && !flags.public && !flags.all) {
      throw new Error('Name the users to unshare, or pass --public or --all.')
    }
    if (flags.all && flags.system) throw new Error('A system has no --all. Name its users.')
    const client = await connect(flags)
    const [routes, target] = flags.system
      ? [client.systems, v3Address(address).system]
      : [client, address]
    if (usernames.length > 0) await routes.unshare(target, usernames)
    if (flags.public) await routes.unsharePublicly(target)
    if (flags.all) await client.unshareAll(address)
    await printShares(address, flags)
    for (const username of usernames) await warnOfLeftovers(address, username, flags)
    const left = await sharesLeft(client, address, flags)
    const wasToGo = (name: string): unknown =>
      flags.all || (name === EVERYONE ? flags.public : usernames.includes(name))
    if (left.some(wasToGo)) {
      complain(
        `error: it is still shared with ${left.filter(wasToGo).join(', ')}. Someone else made that share (V23, V35).`,
      )
      process.exitCode = EXIT.refused
    }
    if (flags.system) complain(CACHE_NOTE)
  },
}

function permissionNamed<Name extends string>(text: string, names: readonly Name[]): Name {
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
