import type { Address } from '../../model/address.js'
import { chainOf } from '../../model/path.js'
import { cleanPath } from '../../v3/rules/paths.js'
import type { ShareInfo, TapisSystem } from '../../v3/wire.js'
import { orItemError, TapisError } from '../errors.js'
import type { WalkedItem } from '../walk.js'
import type { BasicCalls } from './survey.js'

// The one rule of every helper that promises an outcome: afterwards it asks the server, and reports
// each thing that is left and each thing that it could not see.

/** What access is left, and what could not be checked, in sentences. The call succeeded if there are none. */
export type Leftovers = string[]

/** The most that the user is meant to have. */
export type Level = 'READ' | null

export async function findLeftovers(
  calls: BasicCalls,
  top: Address,
  items: readonly Pick<WalkedItem<unknown>, 'path' | 'gap'>[],
  username: string,
  level: Level,
): Promise<Leftovers> {
  const system = await calls.systems.get(top.system)
  if (system.owner === username) {
    return [`${username} owns ${system.id}, and so has MODIFY on all of it.`]
  }
  const leftovers = new Set(systemShareLeftovers(system, username, level))
  const granted = new Set<string>()
  for (const { path, gap } of items) {
    if (gap) leftovers.add(`${path} ${gap}. ${username} may still have access in it.`)
    const address = { system: top.system, path }
    const stated = await orItemError(calls.show(address, username))
    if (stated instanceof TapisError) {
      leftovers.add(`${path} could not be checked: ${stated.message}`)
      continue
    }
    const exceedsLevel = stated.permission !== null && stated.permission !== level
    const isReportedAbove = chainOf(path).some((each) => granted.has(each))
    if (exceedsLevel && !isReportedAbove) {
      granted.add(path)
      leftovers.add(
        `${username} still has ${stated.permission} on ${path}, by a grant there or above it. Revoke that.`,
      )
    }
    // A share of a path gives only READ.
    if (level === 'READ') continue
    const shares = await orItemError(calls.shares(address))
    const found =
      shares instanceof TapisError
        ? [`The shares of ${path} could not be checked: ${shares.message}`]
        : pathShareLeftovers(shares, system.owner, username)
    for (const leftover of found) leftovers.add(leftover)
  }
  return [...leftovers]
}

function systemShareLeftovers(system: TapisSystem, username: string, level: Level): Leftovers {
  const { id, isDynamicEffectiveUser, isPublic, sharedWithUsers } = system
  if (level === 'READ' && !isDynamicEffectiveUser) return []
  const effect = isDynamicEffectiveUser
    ? 'which on this dynamic system gives MODIFY on every path'
    : 'which gives READ on every path'
  const leftovers: Leftovers = []
  if (sharedWithUsers.includes(username)) {
    leftovers.push(
      `${id} is shared with ${username}, ${effect}. Unshare the system. Someone else may have shared it, and then only they can.`,
    )
  }
  if (isPublic) {
    leftovers.push(
      `${id} is shared with everyone, ${effect}. Unshare the system publicly, which affects everyone.`,
    )
  }
  return leftovers
}

function pathShareLeftovers(info: ShareInfo, owner: string, username: string): Leftovers {
  const leftovers = info.userShareInfoSet
    .filter((share) => share.username === username)
    .map(({ path, grantor = owner }) => {
      const cure =
        grantor === owner
          ? 'Unshare it.'
          : `${grantor} shared it as an earlier owner, so only unsharing all of that path ends it (V35).`
      return `${path} is still shared with ${username}, which gives READ. ${cure}`
    })
  if (!info.isPublic) return leftovers
  const path = cleanPath(info.isPublicPath ?? '')
  return [
    ...leftovers,
    `${path} is shared with everyone who sees the system, tenant admins included. Unshare it publicly, which affects them all.`,
  ]
}
