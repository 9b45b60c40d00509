import { printableJson } from '../../base/terminal.js'
import { quote } from '../../base/values.js'
import { orItemError, TapisError } from '../../client/errors.js'
import { createBasicCalls, createClient } from '../../client/v2/index.js'
import { type Findings, findLeftovers } from '../../client/v2/leftovers.js'
import { dropThoroughly, findOwners } from '../../client/v2/removals.js'
import type { BasicCalls, ListedItem } from '../../client/v2/survey.js'
import { findItems, findUsers, survey } from '../../client/v2/survey.js'
import { type Address, toAddress } from '../../model/address.js'
import { isPublicOrWorld, WILDCARD } from '../../model/grants.js'
import { PERMISSIONS } from '../../model/permission.js'
import { complain, EXIT, print } from '../shared/output.js'
import { BELOW, BELOW_AFTER_CHANGE, sayChecked, showProgress, warnIfUnknown } from './claims.js'
import { type ClientFlags, type Commands, clientOptions, withWarnings } from './flags.js'
import {
  ABOVE,
  isClear,
  OTHER_USERS,
  PARENT,
  printAccess,
  printDrop,
  printEntries,
  printTree,
  sayLeftovers,
  sayListedOutside,
  unseenOutside,
} from './v2-output.js'

async function connect(address: string, flags: ClientFlags) {
  if (flags.system) throw new Error('--system is for tapis:// addresses. A v2 system has roles.')
  if (flags.exact) {
    throw new Error('--exact is for tapis:// addresses. In v2 every grant replaces the last.')
  }
  const top = toAddress(address)
  const options = await clientOptions(flags)
  const calls = { ...createBasicCalls(options), onProgress: showProgress() }
  return { top, calls, client: createClient(withWarnings(options)) }
}

export const commands: Commands = {
  async list(address, flags) {
    const { top, calls, client } = await connect(address, flags)
    const entries = await client.list(top)
    const found = await survey(calls, top.system, [{ path: top.path, entries }], flags.users)
    printAccess(found.items, flags)
    await sayChecked(client, { users: found.usernames.length, items: 1 }, [
      OTHER_USERS,
      PARENT,
      BELOW,
    ])
  },
  async tree(address, flags) {
    const { top, calls, client } = await connect(address, flags)
    const { items, usernames } = await survey(
      calls,
      top.system,
      await findItems(calls, top),
      flags.users,
    )
    printTree(items, flags)
    const seen = items.filter(({ unreadable }) => !unreadable)
    await sayChecked(client, { users: usernames.length, items: seen.length }, [OTHER_USERS, PARENT])
  },
  async show(address, username, flags) {
    const { top, client } = await connect(address, flags)
    if (flags.json) print(printableJson(await client.summary(top, username)))
    else printEntries([await client.show(top, username)], flags)
    await sayChecked(client, { users: 1, items: 1 }, [BELOW])
  },
  async grant(address, username, name, flags) {
    const permission = PERMISSIONS.find((each) => each === name.toUpperCase())
    const nearest = /^modify$/i.test(name) ? ' The nearest to MODIFY is READ_WRITE.' : ''
    if (!permission) {
      throw new Error(
        `v2 has no permission ${quote(name)}. Use one of ${PERMISSIONS.join(', ')}.${nearest}`,
      )
    }
    if (permission === 'NONE') return commands.revoke(address, username, flags)
    const { top, client } = await connect(address, flags)
    printEntries(await client.grant(top, username, permission, flags), flags)
  },
  async revoke(address, username, flags) {
    const { top, calls, client } = await connect(address, flags)
    if (username !== WILDCARD && !isPublicOrWorld(username)) await warnIfUnknown(client, username)
    const items = await itemsToCheck(calls, top, flags)
    printEntries(await client.revoke(top, username, flags), flags)
    // With NONE, the name "*" means more than a user who is called so.
    const findings =
      username === WILDCARD
        ? await checkDrop(calls, top, items)
        : await findLeftovers(calls, top, items, [username])
    sayLeftovers(findings)
    await sayChecked(client, countsOf(findings), [flags.recursive ? ABOVE : BELOW_AFTER_CHANGE])
    if (flags.recursive && !isClear(findings)) process.exitCode = EXIT.refused
  },
  async drop(address, flags) {
    const { top, calls, client } = await connect(address, flags)
    if (flags.thorough) {
      const report = await dropThoroughly(
        calls,
        top,
        (await client.profiles.me()).username,
        flags.users,
      )
      printDrop(report, flags)
      sayListedOutside(report)
      await sayChecked(client, countsOf(report), [OTHER_USERS, ...unseenOutside(report)])
      if (!isClear(report)) process.exitCode = EXIT.refused
      return
    }
    const items = await itemsToCheck(calls, top, flags)
    await client.drop(top, flags)
    const findings = await checkDrop(calls, top, items, flags.users)
    printDrop(findings, flags)
    // The real service answers 200 to a DELETE that it has carried out only in part (D1, D2).
    if (findings.leftovers.length > 0) {
      complain('The drop was accepted, but has not cleared all. drop --thorough goes user by user.')
      process.exitCode = EXIT.refused
    }
    await sayChecked(client, countsOf(findings), [
      OTHER_USERS,
      PARENT,
      ...(flags.recursive ? [] : [BELOW_AFTER_CHANGE]),
    ])
  },
  async share() {
    throw new Error('v2 has no shares. The nearest is: grant ADDRESS USER READ --recursive')
  },
  async unshare() {
    throw new Error('v2 has no shares. The nearest is: revoke ADDRESS USER --recursive')
  },
}

/** Read before the change, which takes the names away. Someone who may only write can still make it. */
async function itemsToCheck(
  calls: BasicCalls,
  top: Address,
  { recursive }: ClientFlags,
): Promise<ListedItem[]> {
  const items = await orItemError(findItems(calls, top, recursive ? Infinity : 0))
  if (!(items instanceof TapisError)) return items
  return [{ path: top.path, entries: [], unreadable: recursive ? items.message : undefined }]
}

async function checkDrop(
  calls: BasicCalls,
  top: Address,
  before: ListedItem[],
  users?: string[],
): Promise<Findings> {
  const usernames = await findUsers(calls, top.system, before, users)
  return findLeftovers(calls, top, before, usernames, await findOwners(calls, top, before))
}

function countsOf({ users, items, unchecked }: Findings): { users: number; items: number } {
  return { users: users.length, items: items - unchecked.length }
}
