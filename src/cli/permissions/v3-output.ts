import { shellWord } from '../../base/curl.js'
import { printableJson, table } from '../../base/terminal.js'
import { TapisError } from '../../client/errors.js'
import type { ChangeReport } from '../../client/v3/changes.js'
import { type Holding, topHoldings, type V3TreeItem } from '../../client/v3/holdings.js'
import type { V3Client } from '../../client/v3/index.js'
import type { Survey } from '../../client/v3/survey.js'
import { complain, print } from '../shared/output.js'
import { sayChecked } from './claims.js'
import { drawTree } from './draw-tree.js'
import type { ClientFlags } from './flags.js'

// What a command may have to say that it did not check.
export const OTHER_USERS =
  'other users, since v3 cannot list who holds a grant (name others with --users)'
export const BELOW_THE_ROOT = "what is below the system's root (member remove covers that)"
export const AFTER_REMOVAL = [
  "the user's links (V29), and grants on paths that have no item",
  'old answers, since a real server caches access for up to a minute',
]
const ALWAYS = ['modes and ACLs on the host (V38), and who is a tenant admin (V22)']

export function saySurveyed(
  client: V3Client,
  { users, items }: Survey,
  notChecked: string[],
): Promise<void> {
  const answered = items.filter(({ grants }) => !(grants instanceof TapisError))
  const hidesShares = items.some(({ shares }) => shares instanceof TapisError)
  const hidden = hidesShares ? ['shares that you may not see, which also let a user read'] : []
  return sayChecked(client, { users: users.size, items: answered.length }, [
    ...notChecked,
    ...hidden,
    ...ALWAYS,
  ])
}

export function sayLeftovers({ leftovers, dormant }: Omit<ChangeReport, 'found'>): void {
  for (const leftover of leftovers) complain(`warning: ${leftover}`)
  for (const each of dormant) complain(`note: ${each}`)
}

export function warnIfSystemIsHidden(found: Survey): void {
  for (const { username, permission, sharedAt, effective } of topHoldings(found)) {
    if (effective || !(permission || sharedAt)) continue
    complain(
      `warning V1: ${username} cannot see the system, unless they are a tenant admin, so what they hold gives nothing yet. Run, with the same flags: npx tapis-pems grant ${shellWord(`tapis://${found.system.id}`)} ${shellWord(username)} READ --system`,
    )
  }
}

export function printHoldings(holdings: Holding[], { json }: ClientFlags): void {
  const rows = holdings.map(({ username, permission, sharedAt, effective, sharesHidden }) => [
    username,
    permission ?? 'NONE',
    sharedAt ?? '-',
    effective ?? (sharesHidden ? 'unknown' : 'NONE'),
  ])
  const headings = ['USER', 'PERMISSION', 'SHARED AT', 'EFFECTIVE']
  print(json ? printableJson(holdings) : table([headings, ...rows]))
}

/** What the one user of a survey has on its first item. As JSON, it is the server's answer with the holding. */
export function printUser(found: Survey, flags: ClientFlags, extra?: object): void {
  const holdings = topHoldings(found).filter(({ username }) => found.users.has(username))
  const answers = found.items[0]?.grants
  const answer = Array.isArray(answers) ? answers[0] : undefined
  if (flags.json) print(printableJson({ ...answer, ...holdings[0], ...extra }))
  else printHoldings(holdings, flags)
}

export function printSystemPermissions(
  { users }: Survey,
  username: string,
  { json }: ClientFlags,
): void {
  const names = users.get(username) ?? []
  const rows = [
    ['USER', 'ON THE SYSTEM'],
    [username, names.join(', ') || 'NONE'],
  ]
  print(json ? printableJson({ names }) : table(rows))
}

export function printTree(items: V3TreeItem[], { json }: ClientFlags): void {
  print(json ? printableJson(items) : drawTree(items, ({ holdings }) => holdings.flatMap(describe)))
}

function describe({ username, permission, sharedAt, effective }: Holding): string[] {
  if (effective) return [`${username} ${effective}${effective === permission ? '' : ' (shared)'}`]
  return permission || sharedAt ? [`${username} NONE (cannot see the system)`] : []
}
