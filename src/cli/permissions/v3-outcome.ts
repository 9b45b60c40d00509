import { shellWord } from '../../base/curl.js'
import { printableJson, table } from '../../base/terminal.js'
import { isOneSegment } from '../../base/url.js'
import type { V3Client } from '../../client/v3/index.js'
import { createV3Client } from '../../client/v3/index.js'
import { v3Address } from '../../client/v3/input.js'
import type { Leftovers } from '../../client/v3/leftovers.js'
import type { Holding } from '../../client/v3/survey.js'
import { EVERYONE } from '../../model/rows.js'
import { cleanPath } from '../../v3/rules/paths.js'
import type { FilePermission } from '../../v3/wire.js'
import { complain, print } from '../shared/output.js'
import type { ClientFlags } from './flags.js'
import { clientOptions } from './flags.js'

export const connect = async (flags: ClientFlags, how?: { warn: boolean }): Promise<V3Client> =>
  createV3Client(await clientOptions(flags, how))

export const CACHE_NOTE =
  'note: a real server caches access, so the old access can last for up to a minute.'

/** Whom the system, or exactly this path, is shared with. */
export async function sharesLeft(
  client: V3Client,
  address: string,
  flags: ClientFlags,
): Promise<string[]> {
  const { system, path } = v3Address(address)
  if (flags.system) {
    const { users, publicShare } = await client.systems.shares(system)
    return publicShare ? [...users, EVERYONE] : users
  }
  const { userShareInfoSet, isPublicPath } = await client.shares(address)
  const users = userShareInfoSet
    .filter((share) => share.path === path)
    .map(({ username }) => username)
  return isPublicPath !== null && cleanPath(isPublicPath) === path ? [...users, EVERYONE] : users
}

/** Resolves to whether there are any. */
export async function warnOfLeftovers(
  address: string,
  username: string,
  flags: ClientFlags,
  beyond?: 'READ',
): Promise<boolean> {
  const client = await connect(flags, { warn: false })
  return sayLeftovers(await client.leftovers(address, username, { beyond }))
}

export function sayLeftovers(leftovers: Leftovers): boolean {
  for (const leftover of leftovers) complain(`warning: ${leftover}`)
  return leftovers.length > 0
}

/** The service's answer to a change only repeats the request, so this asks what came of it. */
export async function printOutcome(
  address: string,
  username: string,
  flags: ClientFlags,
): Promise<void> {
  printPermission(await (await connect(flags, { warn: false })).show(address, username), flags)
}

export function printPermission(answer: FilePermission, { json }: ClientFlags): void {
  print(
    json
      ? printableJson(answer)
      : table([
          ['USER', 'PERMISSION'],
          [answer.username, answer.permission ?? 'NONE'],
        ]),
  )
}

export async function printSystemPermissions(
  client: V3Client,
  system: string,
  username: string,
  { json }: ClientFlags,
): Promise<void> {
  const names = await client.systems.permissions(system, username)
  print(
    json
      ? printableJson({ names })
      : table([
          ['USER', 'ON THE SYSTEM'],
          [username, names.join(', ') || 'NONE'],
        ]),
  )
}

export async function printShares(address: string, flags: ClientFlags): Promise<void> {
  const holdings = await (await connect(flags, { warn: false })).list(address)
  printHoldings(holdings, flags)
}

export function printHoldings(holdings: Holding[], { json }: ClientFlags): void {
  const rows = holdings.map(({ username, permission, sharedAt }) => [
    username,
    permission ?? 'NONE',
    sharedAt ?? '-',
  ])
  print(json ? printableJson(holdings) : table([['USER', 'PERMISSION', 'SHARED AT'], ...rows]))
}

export function sayWhoIsShown({ users }: ClientFlags): void {
  complain(
    `note: v3 cannot list who holds a grant. This shows the owner, those whom a share names${users ? ' and --users' : '; name others with --users'}.`,
  )
}

export async function warnIfSystemIsHidden(
  { systems }: V3Client,
  id: string,
  usernames: string[],
): Promise<void> {
  const { owner, isPublic, sharedWithUsers } = await systems.get(id)
  if (isPublic) return
  for (const username of usernames) {
    if (username === owner || sharedWithUsers.includes(username) || !isOneSegment(username)) {
      continue
    }
    if ((await systems.permissions(id, username)).some((name) => name !== 'EXECUTE')) continue
    complain(
      `warning V1: ${username} cannot see the system, so this gives nothing yet. Run: tapis-pems grant ${shellWord(`tapis://${id}`)} ${shellWord(username)} READ --system`,
    )
  }
}
