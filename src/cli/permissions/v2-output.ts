import { printable, printableJson, table } from '../../base/terminal.js'
import { clip, getOrAdd } from '../../base/values.js'
import type { Findings, Leftover } from '../../client/v2/leftovers.js'
import type { DropReport } from '../../client/v2/removals.js'
import type { TreeItem } from '../../client/v2/survey.js'
import { nameOfFlags } from '../../model/permission.js'
import type { Entry } from '../../v2/wire.js'
import { complain, print } from '../shared/output.js'
import { counted } from './claims.js'
import { drawTree } from './draw-tree.js'
import type { ClientFlags } from './flags.js'

// What a command may have to say that it did not check.
export const OTHER_USERS =
  "users whom no list here names, such as tenant admins, guests and the items' owners (name them with --users)"
export const PARENT =
  'who has a recursive grant on the parent, which was not read (name them with --users)'
export const ABOVE = 'anything outside the tree'

export function unseenOutside({ unseenOutside: paths }: DropReport): string[] {
  return paths.map((path) => `who has a recursive grant on ${path}, which you may not read`)
}

export function sayListedOutside({ listedOutside }: DropReport): void {
  if (listedOutside.length === 0) return
  complain(
    `note: this also listed ${listedOutside.join(', ')}. If the real service had no record of such an item, it has one now, and a recursive grant further up no longer reaches what is in it.`,
  )
}

const HEADINGS = ['USER', 'PERMISSION', 'RECURSIVE']

function cellsOf({ username, permission, recursive }: Entry): string[] {
  return [username, nameOfFlags(permission), recursive ? 'yes' : 'no']
}

export function printEntries(entries: Entry[], { json }: ClientFlags): void {
  print(json ? printableJson(entries) : table([HEADINGS, ...entries.map(cellsOf)]))
}

const NO_FLAGS = { read: false, write: false, execute: false }

/** An item's list, and after it those who have access without being listed. */
export function printAccess(
  items: Omit<TreeItem, 'type'>[],
  { json, users = [] }: ClientFlags,
): void {
  const rows = items.flatMap(({ entries, effective, unreadable }) => {
    const access = new Map(effective.map((each) => [each.username, nameOfFlags(each.permission)]))
    const unlisted = effective
      .filter(({ username }) => !entries.some((each) => each.username === username))
      .map((entry) => ({ ...entry, permission: NO_FLAGS, recursive: false }))
    return [...entries, ...unlisted].map((entry) => ({
      ...entry,
      effective: unreadable ? 'unknown' : (access.get(entry.username) ?? 'NONE'),
    }))
  })
  const cells = rows.map((row) => [...cellsOf(row), row.effective])
  const withoutAccess = users.filter((name) => !rows.some(({ username }) => username === name))
  const unknown = items.some(({ unreadable }) => unreadable)
  cells.push(...withoutAccess.map((name) => [name, 'NONE', 'no', unknown ? 'unknown' : 'NONE']))
  // Where the list tells the whole truth, the JSON is the server's own answer.
  const asJson = rows.map(({ effective, ...entry }) =>
    effective === nameOfFlags(entry.permission) ? entry : { ...entry, effective },
  )
  print(json ? printableJson(asJson) : table([[...HEADINGS, 'EFFECTIVE'], ...cells]))
}

export function printTree(items: TreeItem[], { json }: ClientFlags): void {
  const holders = ({ effective }: TreeItem): string[] =>
    effective.map(({ username, permission }) => `${username} ${nameOfFlags(permission)}`)
  print(json ? printableJson(items) : drawTree(items, holders))
}

export function isClear({ leftovers, unchecked }: Findings): boolean {
  return leftovers.length + unchecked.length === 0
}

export function printDrop(findings: Findings, { json }: ClientFlags): void {
  print(json ? printableJson(findings) : describeDrop(findings))
  sayUnchecked(findings)
}

function describeDrop(findings: Findings): string {
  const { items, kept, leftovers } = findings
  const lines = [
    `Went through ${counted(items, 'item')}.`,
    kept.length > 0 &&
      `These keep full access, as the top's owner, by a role or as the caller: ${kept.join(', ')}.`,
    isClear(findings) &&
      `The ${items === 1 ? 'item' : 'tree'} itself is clear for the other users who were checked.`,
    leftovers.length > 0 && 'Could not clear:',
  ].filter((line) => line !== false)
  return [...lines.map(printable), table(rowsOf(leftovers))].join('\n').trimEnd()
}

export function sayLeftovers(findings: Findings): void {
  for (const [path, username, reason] of rowsOf(findings.leftovers)) {
    complain(
      username ? `warning: on ${path}, ${username} ${reason}.` : `warning: ${path} ${reason}.`,
    )
  }
  sayUnchecked(findings)
}

function sayUnchecked({ unchecked }: Findings): void {
  if (unchecked.length === 0) return
  complain(`warning: you may not read back ${clip(unchecked.join(', '), 500)}.`)
}

/** A grant above a large tree would otherwise fill the screen. */
const MOST_PATHS_FOR_A_REASON = 5

function rowsOf(leftovers: readonly Leftover[]): string[][] {
  const groups = new Map<string, Leftover[]>()
  for (const each of leftovers) {
    getOrAdd(groups, JSON.stringify([each.username, each.reason]), () => []).push(each)
  }
  return [...groups.values()].flatMap((group) => {
    const shown = group.slice(0, MOST_PATHS_FOR_A_REASON)
    const more = group.length - shown.length
    return shown.map(({ path, username = '', reason }, index) => {
      const standsForMore = more > 0 && index === shown.length - 1
      return [standsForMore ? `${path} and ${more} more` : path, username, reason]
    })
  })
}
