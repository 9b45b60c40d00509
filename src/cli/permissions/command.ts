import type { Command } from 'commander'
import { apiOf } from '../../model/address.js'
import { PERMISSIONS } from '../../model/permission.js'
import { PATH_PERMISSIONS } from '../../model/rows.js'
import { collect, examples } from '../shared/options.js'
import type { ClientFlags, Commands } from './flags.js'
import { clientCommand } from './flags.js'

const FILE = 'agave://api.tacc.cloud/nryan/picksumipsum.txt'
const DIRECTORY = 'agave://api.tacc.cloud/nryan/directory'
const IN_V3 = 'tapis://api.tacc.cloud/nryan/directory'
const RECURSIVE = ['-r, --recursive', 'also change everything below a directory'] as const
const USERS = [
  '--users <names>',
  'more users to ask about, since no list names everyone',
  collect,
] as const
const SYSTEM = [
  '--system',
  'v3: act on the system itself, whose address is tapis://SYSTEM',
] as const

async function commandsFor(address: string): Promise<Commands> {
  const { commands } = apiOf(address) === 'v2' ? await import('./v2.js') : await import('./v3.js')
  return commands
}

export function addPermissionCommands(program: Command): void {
  const add = (name: string, description: string, ...samples: string[]): Command =>
    clientCommand(program, name, description).addHelpText(
      'after',
      examples(...samples.map((sample) => `tapis-pems ${name} ${sample}`)),
    )

  add('list', 'List who has access to an item', FILE, `${IN_V3} --users rclemens`)
    .option(...USERS)
    .action(async (address: string, flags: ClientFlags) =>
      (await commandsFor(address)).list(address, flags),
    )

  add('show', "Show one user's access to an item", `${FILE} rclemens`)
    .argument('<username>')
    .action(async (address: string, username: string, flags: ClientFlags) =>
      (await commandsFor(address)).show(address, username, flags),
    )

  add(
    'grant',
    'Give a user a permission',
    `${DIRECTORY} rclemens READ --recursive`,
    `${IN_V3} rclemens MODIFY`,
  )
    .argument('<username>')
    .argument('<permission>', `v2: ${PERMISSIONS.join(', ')}; v3: ${PATH_PERMISSIONS.join(', ')}`)
    .option(...RECURSIVE)
    .option('--exact', 'v3: revoke first, so that READ lowers MODIFY')
    .option(...SYSTEM)
    .action(async (address: string, username: string, permission: string, flags: ClientFlags) =>
      (await commandsFor(address)).grant(address, username, permission, flags),
    )

  add('revoke', "Take a user's grant away", `${FILE} rclemens`)
    .argument('<username>')
    .option(...RECURSIVE)
    .option(...SYSTEM)
    .action(async (address: string, username: string, flags: ClientFlags) =>
      (await commandsFor(address)).revoke(address, username, flags),
    )

  add('drop', "Take everyone's grants away, in v2", FILE, `${DIRECTORY} --thorough`)
    .option(...RECURSIVE)
    .option('--thorough', 'clear the whole tree user by user, then check')
    .option(...USERS)
    .action(async (address: string, flags: ClientFlags) =>
      (await commandsFor(address)).drop(address, flags),
    )

  add('share', 'Let users read a path, in v3', `${IN_V3} rclemens`)
    .argument('[usernames...]')
    .option('--public', 'with everyone who sees the system')
    .option(...SYSTEM)
    .action(async (address: string, usernames: string[], flags: ClientFlags) =>
      (await commandsFor(address)).share(address, usernames, flags),
    )

  add('unshare', 'Take shares away, in v3', `${IN_V3} rclemens`, `${IN_V3} --all`)
    .argument('[usernames...]')
    .option('--public', 'the share with everyone')
    .option('--all', 'every share at this path')
    .option(...SYSTEM)
    .action(async (address: string, usernames: string[], flags: ClientFlags) =>
      (await commandsFor(address)).unshare(address, usernames, flags),
    )

  add(
    'tree',
    'Show who has what on each item of a tree',
    'agave://api.tacc.cloud/nryan',
    `${IN_V3} --users rclemens`,
  )
    .option(...USERS)
    .action(async (address: string, flags: ClientFlags) =>
      (await commandsFor(address)).tree(address, flags),
    )

  addMemberCommands(program)
}

function addMemberCommands(program: Command): void {
  const adding = 'tapis-pems member add tapis://api.tacc.cloud rclemens READ'
  const removing = 'tapis-pems member remove tapis://api.tacc.cloud rclemens'
  const member = program
    .command('member')
    .description('Add a user to a whole system, or remove one, in v3')
    .addHelpText('after', examples(adding, removing))

  clientCommand(
    member,
    'add',
    'Let a user use all files of a system, or change their level',
    'tapis://SYSTEM',
  )
    .argument('<username>')
    .argument('<permission>', PATH_PERMISSIONS.join(' or '))
    .addHelpText('after', examples(adding))
    .action(async (address: string, username: string, permission: string, flags: ClientFlags) =>
      (await import('./member.js')).addMember(address, username, permission, flags),
    )

  clientCommand(
    member,
    'remove',
    "Take all of a user's grants and shares on a system away, and check",
    'tapis://SYSTEM',
  )
    .argument('<username>')
    .addHelpText('after', examples(removing))
    .action(async (address: string, username: string, flags: ClientFlags) =>
      (await import('./member.js')).removeMember(address, username, flags),
    )
}
