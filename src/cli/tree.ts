import type { Command } from 'commander'
import { printableJson, table } from '../base/terminal.js'
import type { TreeItem } from '../client/index.js'
import { nameOf, parentOf, ROOT } from '../model/path.js'
import { nameOfFlags } from '../model/permission.js'
import { type ClientFlags, clientCommand, connect } from './connect.js'
import { examples, print } from './shared.js'

export function addTreeCommand(program: Command): void {
  clientCommand(program, 'tree', 'Show who has what on each item of a tree')
    .addHelpText('after', examples('tapis-pems tree agave://api.tacc.cloud/nryan'))
    .action(async (address: string, flags: ClientFlags) => {
      const items = await (await connect(flags, { warn: false })).tree(address)
      print(flags.json ? printableJson(items) : draw(items))
    })
}

function draw(items: TreeItem[]): string {
  const lastChildOf = new Map(items.map(({ path }) => [parentOf(path), path]))
  const indentBelow = new Map<string, string>()
  const rows = items.map(({ path, type, entries, unreadable }, index) => {
    const isLast = lastChildOf.get(parentOf(path)) === path
    const indent = indentBelow.get(parentOf(path)) ?? ''
    if (index > 0) indentBelow.set(path, indent + (isLast ? '    ' : '│   '))
    const label = index === 0 ? path : `${indent}${isLast ? '└── ' : '├── '}${nameOf(path)}`
    const holders = entries.map(
      ({ username, permission }) => `${username} ${nameOfFlags(permission)}`,
    )
    return [
      type === 'dir' && path !== ROOT ? `${label}/` : label,
      unreadable ? '(no access)' : holders.join(', '),
    ]
  })
  return table(rows)
}
