import { type Command, InvalidArgumentError } from 'commander'
import { printable, printableJson, table } from '../base/terminal.js'
import type { DropReport } from '../client/index.js'
import { nameOfFlags, PERMISSIONS } from '../model/permission.js'
import type { Entry, Permission } from '../v2/wire.js'
import { type ClientFlags, clientCommand, connect } from './connect.js'
import { EXIT, examples, print } from './shared.js'

interface ChangeFlags extends ClientFlags {
  recursive?: boolean
  thorough?: boolean
}

const FILE = 'agave://api.tacc.cloud/nryan/picksumipsum.txt'
const DIRECTORY = 'agave://api.tacc.cloud/nryan/directory'
const RECURSIVE = ['-r, --recursive', 'also change everything below a directory'] as const

export function addPermissionCommands(program: Command): void {
  clientCommand(program, 'list', 'List the permissions on an item')
    .addHelpText('after', examples(`tapis-pems list ${FILE}`))
    .action(async (address: string, flags: ClientFlags) => {
      printEntries(await (await connect(flags)).list(address), flags)
    })

  clientCommand(program, 'show', "Show one user's access to an item")
    .argument('<username>')
    .addHelpText('after', examples(`tapis-pems show ${FILE} rclemens`))
    .action(async (address: string, username: string, flags: ClientFlags) => {
      const client = await connect(flags)
      if (flags.json) print(printableJson(await client.summary(address, username)))
      else printEntries([await client.show(address, username)], flags)
    })

  clientCommand(program, 'grant', 'Give a user a permission')
    .argument('<username>')
    .argument('<permission>', PERMISSIONS.join(', '), parsePermission)
    .option(...RECURSIVE)
    .addHelpText('after', examples(`tapis-pems grant ${DIRECTORY} rclemens READ --recursive`))
    .action(
      async (address: string, username: string, permission: Permission, flags: ChangeFlags) => {
        printEntries(
          await (await connect(flags)).grant(address, username, permission, flags),
          flags,
        )
      },
    )

  clientCommand(program, 'revoke', "Take a user's grant away")
    .argument('<username>')
    .option(...RECURSIVE)
    .addHelpText('after', examples(`tapis-pems revoke ${FILE} rclemens`))
    .action(async (address: string, username: string, flags: ChangeFlags) => {
      printEntries(await (await connect(flags)).revoke(address, username, flags), flags)
    })

  clientCommand(program, 'drop', "Take everyone's grants away")
    .option(...RECURSIVE)
    .option('--thorough', 'clear the whole tree user by user, then check')
    .addHelpText(
      'after',
      examples(`tapis-pems drop ${FILE}`, `tapis-pems drop ${DIRECTORY} --thorough`),
    )
    .action(async (address: string, flags: ChangeFlags) => {
      const client = await connect(flags, { warn: !flags.thorough })
      const report = await client.drop(address, flags)
      if (report) print(flags.json ? printableJson(report) : describeDrop(report))
      else if (!flags.json) print(printable(`Dropped the permissions on ${address}`))
      if (report?.leftovers.length) process.exitCode = EXIT.refused
    })
}

function parsePermission(text: string): Permission {
  const permission = PERMISSIONS.find((name) => name === text.toUpperCase())
  if (!permission) throw new InvalidArgumentError(`Use one of ${PERMISSIONS.join(', ')}.`)
  return permission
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
