import { chainOf } from '../../model/path.js'
import type { PathPermission } from '../../model/rows.js'
import { cleanPath } from '../../v3/rules/paths.js'
import type { ShareInfo, TapisSystem } from '../../v3/wire.js'
import { TapisError } from '../errors.js'
import { maySee } from './holdings.js'
import type { Survey } from './survey.js'

/** What access is left, and what could not be checked, in sentences. The call succeeded if there are none. */
export type Leftovers = string[]

/** The most that the user is meant to have. */
export type Level = PathPermission | null

/** All that a survey shows a user to hold beyond their level, even if it gives nothing until they see the system. */
export function findLeftovers(found: Survey, username: string, level: Level): Leftovers {
  const { system, users, items } = found
  if (level === 'MODIFY') return []
  if (system.owner === username) {
    return [`${username} owns ${system.id}, and so has MODIFY on all of it.`]
  }
  const leftovers = new Set(systemShareLeftovers(system, username, level))
  if (users.get(username)?.includes('MODIFY')) {
    leftovers.add(
      `${username} has MODIFY on the system, and so can share all of it with themselves (V22). Revoke that on the system.`,
    )
  }
  const granted = new Set<string>()
  for (const { path, gap, grants, shares } of items) {
    if (gap) leftovers.add(`${path} ${gap}. ${username} may still have access in it.`)
    if (grants instanceof TapisError) {
      leftovers.add(`${path} could not be checked: ${grants.message}`)
      continue
    }
    const permission = grants.find((each) => each.username === username)?.permission
    const isReportedAbove = chainOf(path).some((each) => granted.has(each))
    if (permission && permission !== level && !isReportedAbove) {
      granted.add(path)
      leftovers.add(
        `${username} still has ${permission} on ${path}, by a grant there or above it. Revoke that.`,
      )
    }
    // A share of a path gives only READ.
    if (level === 'READ') continue
    const byShares =
      shares instanceof TapisError
        ? [`The shares of ${path} could not be checked: ${shares.message}`]
        : pathShareLeftovers(shares, system.owner, username)
    for (const leftover of byShares) leftovers.add(leftover)
  }
  const isOpen = level === null && maySee(found, username)
  const open = isOpen ? publicPaths(found) : []
  return [
    ...leftovers,
    ...open.map(
      (path) =>
        `${path} is shared with everyone who sees the system. Unshare it publicly, which affects them all.`,
    ),
  ]
}

/** Public shares that would let the user read if they saw the system, as every tenant admin does. */
export function findDormant(found: Survey, username: string): string[] {
  if (maySee(found, username)) return []
  return publicPaths(found).map(
    (path) =>
      `${path} is shared with everyone who sees the system. ${username} does not, unless they are a tenant admin.`,
  )
}

function publicPaths({ items }: Survey): string[] {
  const paths = items.flatMap(({ shares }) =>
    shares instanceof TapisError || !shares.isPublic ? [] : cleanPath(shares.isPublicPath ?? ''),
  )
  return [...new Set(paths)]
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
  return info.userShareInfoSet
    .filter((share) => share.username === username)
    .map(({ path, grantor = owner }) => {
      const cure =
        grantor === owner
          ? 'Unshare it.'
          : `${grantor} shared it as an earlier owner, so only unsharing all of that path ends it (V35).`
      return `${path} is still shared with ${username}, which gives READ. ${cure}`
    })
}
