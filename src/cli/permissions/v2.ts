import { printable, printableJson, table } from '../../base/terminal.js'
import { quote } from '../../base/values.js'
import { type Client, createClient } from '../../client/v2/index.js'
import type { DropReport } from '../../client/v2/thorough-drop.js'
import type { TreeItem } from '../../client/v2/tree.js'
import { nameOfFlags, PERMISSIONS } from '../../model/permission.js'
import type { Entry } from '../../v2/wire.js'
import { EXIT, print } from '../shared/output.js'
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
    printEntries(await (await connect(flags)).revoke(address, username, flags), flags)
  },
  async drop(address, flags) {
    const client = await connect(flags, { warn: !flags.thorough })
    const report = await client.drop(address, flags)
    if (report) print(flags.json ? printableJson(report) : describeDrop(report))
    else if (!flags.json) print(printable(`Dropped the permissions on ${address}`))
    if (report?.leftovers.length) process.exitCode = EXIT.refused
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

function describeDrop({ items, kept, leftovers, unchecked }: DropReport): string {
  const lines = [
    `Went through ${items} ${items === 1 ? 'item' : 'items'}.`,
    kept.length > 0 && `Owners, admins and role holders keep their access: ${kept.join(', ')}.`,
    unchecked.length > 0 &&
      `Your own access went too, so ${unchecked.length} could not be read back.`,
    leftovers.length > 0 ? 'Could not clear:' : 'No grant is left.',
  ].filter((line) => line !== false)
  const rows = leftovers.map(({ path, username = '', reason }) => [path, username, reason])
  return [...lines.map(printable), table(rows)].join('\n').trimEnd()
}
