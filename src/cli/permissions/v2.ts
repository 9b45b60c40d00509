import { printable, printableJson, table } from '../../base/terminal.js'
import { clip, quote } from '../../base/values.js'
import { orRefusal, TapisError } from '../../client/errors.js'
import { type Client, createClient } from '../../client/v2/index.js'
import type { DropReport } from '../../client/v2/thorough-drop.js'
import { looksLikeOwner } from '../../client/v2/thorough-drop.js'
import type { TreeItem } from '../../client/v2/tree.js'
import { nameOfFlags, PERMISSIONS } from '../../model/permission.js'
import type { Entry } from '../../v2/wire.js'
import { complain, EXIT, print } from '../shared/output.js'
import { drawTree } from './draw-tree.js'
import type { ClientFlags, Commands } from './flags.js'
import { clientOptions } from './flags.js'

const connect = async (flags: ClientFlags, how?: { warn: boolean }): Promise<Client> => {
  const v3Flag = (['users', 'system', 'exact'] as const).find((name) => flags[name])
  if (v3Flag) {
    throw new Error(
      `--${v3Flag} is for tapis:// addresses. In v2 a list has every holder, and a grant replaces the last.`,
    )
  }
  return createClient(await clientOptions(flags, how))
}

export const commands: Commands = {
  async list(address, flags) {
    printEntries(await (await connect(flags)).list(address), flags)
  },
  async tree(address, flags) {
    const items = await (await connect(flags, { warn: false })).tree(address)
    const holders = ({ entries }: TreeItem): string[] =>
      entries.map(({ username, permission }) => `${username} ${nameOfFlags(permission)}`)
    print(flags.json ? printableJson(items) : drawTree(items, holders))
  },
  async show(address, username, flags) {
    const client = await connect(flags)
    if (flags.json) print(printableJson(await client.summary(address, username)))
    else printEntries([await client.show(address, username)], flags)
  },
  async grant(address, username, name, flags) {
    const permission = PERMISSIONS.find((each) => each === name.toUpperCase())
    const nearest = /^modify$/i.test(name) ? ' The nearest to MODIFY is READ_WRITE.' : ''
    if (!permission) {
      throw new Error(
        `v2 has no permission ${quote(name)}. Use one of ${PERMISSIONS.join(', ')}.${nearest}`,
      )
    }
    printEntries(await (await connect(flags)).grant(address, username, permission, flags), flags)
  },
  async revoke(address, username, flags) {
    const entries = await (await connect(flags)).revoke(address, username, flags)
    printEntries(entries, flags)
    if (entries.some(({ permission }) => nameOfFlags(permission) !== 'NONE')) {
      complain(
        `warning: ${username} still has access, as an owner, or from the parent, "public" or a role.`,
      )
    }
  },
  async drop(address, flags) {
    const client = await connect(flags, { warn: !flags.thorough })
    const report = await client.drop(address, flags)
    if (report) print(flags.json ? printableJson(report) : describeDrop(report))
    else await sayWhatDropLeft(address, flags)
    if (report && report.leftovers.length + report.unchecked.length > 0)
      process.exitCode = EXIT.refused
  },
  async share() {
    throw new Error('v2 has no shares. The nearest is: grant ADDRESS USER READ --recursive')
  },
  async unshare() {
    throw new Error('v2 has no shares. The nearest is: revoke ADDRESS USER --recursive')
  },
}

function printEntries(entries: Entry[], { json }: ClientFlags): void {
  const rows = entries.map(({ username, permission, recursive }) => [
    username,
    nameOfFlags(permission),
    recursive ? 'yes' : 'no',
  ])
  print(json ? printableJson(entries) : table([['USER', 'PERMISSION', 'RECURSIVE'], ...rows]))
}

/** The real service answers 200 to a DELETE that it has carried out only in part (D1, D2). */
async function sayWhatDropLeft(address: string, flags: ClientFlags): Promise<void> {
  const client = await connect(flags, { warn: false })
  const entries = await orRefusal(client.list(address))
  const advice = 'drop --thorough clears a whole tree, and checks.'
  if (entries instanceof TapisError) {
    return complain(`The drop was accepted, but you may no longer read what is left. ${advice}`)
  }
  // A stored grant of ALL can look like this too, which only a thorough drop tells apart.
  const left = entries.filter(
    (entry) => !looksLikeOwner(entry) && nameOfFlags(entry.permission) !== 'NONE',
  )
  const names = (listed: Entry[]): string => listed.map(({ username }) => username).join(', ')
  if (left.length > 0) {
    complain(`The drop was accepted, but ${names(left)} can still use ${address}. ${advice}`)
    process.exitCode = EXIT.refused
    return
  }
  if (!flags.json) print(printable(`Dropped the permissions on ${address}`))
  if (entries.length > 1) complain(`note: still listed with ALL: ${names(entries)}.`)
  if (flags.recursive) complain(`note: the items below were not checked. ${advice}`)
}

function describeDrop({ items, kept, leftovers, unchecked }: DropReport): string {
  const lines = [
    `Went through ${items} ${items === 1 ? 'item' : 'items'}.`,
    kept.length > 0 && `Owners, admins and role holders keep their access: ${kept.join(', ')}.`,
    unchecked.length > 0 &&
      `Not checked, since you may not read them: ${clip(unchecked.join(', '), 500)}.`,
    leftovers.length + unchecked.length === 0 && 'No grant is left.',
    'No list shows tenant admins, or on the real service owners and guests, and no drop removes them.',
    leftovers.length > 0 && 'Could not clear:',
  ].filter((line) => line !== false)
  const rows = leftovers.map(({ path, username = '', reason }) => [path, username, reason])
  return [...lines.map(printable), table(rows)].join('\n').trimEnd()
}
