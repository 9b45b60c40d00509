import { succeeded } from '../../../contracts/case.js'
import { entriesOf, rowOf } from '../../../contracts/v2/expect.js'
import type { Account, Answer, Kit } from '../../../contracts/v2/kit.js'
import type { Random } from '../../base/random.js'
import { bearerHeader } from '../../http/tokens.js'
import { PERMISSIONS } from '../../model/permission.js'
import type { Permission } from '../../v2/wire.js'
import type { Sequencer } from '../session/sequences.js'
import { askModel } from '../session/sequences.js'
import { createAccount } from './account.js'

const STEPS = 20
const FILES = ['top/a.txt', 'top/sub/b.txt']
const PATHS = ['top', 'top/sub', 'top/a.txt', 'top/sub/b.txt'] as const

type Actor = 'owner' | 'grantee'

export interface Move {
  actor: Actor
  action: 'list' | 'show' | 'grant' | 'drop' | 'drop-user'
  path: string
  named: Actor | 'nobody' | '*'
  permission: Permission
  recursive: boolean
}

export const sequencer: Sequencer<Kit, Move> = {
  id: 'sequences.generated',
  generate,
  async start(t) {
    const root = await t.tree(...FILES)
    const model = modelOf(t, root)
    return async (move) => ({
      expected: summarize(t, move, await perform(t, model, root, move)),
      actual: summarize(t, move, await perform(t, t, root, move)),
    })
  },
}

function generate(random: Random): Move[] {
  // A choice that is listed several times comes up more often.
  const names = ['grantee', 'grantee', 'grantee', 'nobody', 'owner', '*'] as const
  const move = (): Move => {
    const named = random.pick(names)
    return {
      actor: random.pick(['owner', 'owner', 'grantee']),
      action: random.pick([
        'grant',
        'grant',
        'grant',
        'grant',
        'list',
        'show',
        'drop',
        'drop-user',
      ]),
      path: random.pick(PATHS),
      named,
      permission: named === '*' ? 'NONE' : random.pick(PERMISSIONS),
      recursive: random.below(2) === 0,
    }
  }
  const readBack = PATHS.map((path): Move => ({ ...move(), actor: 'owner', action: 'list', path }))
  return [...Array.from({ length: STEPS }, move), ...readBack]
}

function perform(
  t: Kit,
  accounts: Record<Actor, Account>,
  root: string,
  move: Move,
): Promise<Answer> {
  const { named, permission, recursive } = move
  const usernames = {
    owner: t.owner.name,
    grantee: t.grantee.name,
    nobody: t.nobody('a'),
    '*': '*',
  }
  const username = usernames[named]
  const account = accounts[move.actor]
  const path = `${root}/${move.path}`
  switch (move.action) {
    case 'list':
      return account.list(path)
    case 'show':
      return account.list(path, { 'username.eq': username })
    case 'grant':
      return account.grant(path, username, permission, recursive)
    case 'drop':
      return account.drop(path, { recursive, naked: true })
    case 'drop-user':
      return account.drop(path, { recursive, username, naked: true })
  }
}

/** What must agree. Whether a grantee's list shows the owner depends on the system's set-up. */
function summarize(t: Kit, move: Move, answer: Answer): string {
  if (!succeeded(answer) || answer.result === undefined) return `${answer.status}`
  const showsOwner = move.actor === 'owner' || move.action !== 'list'
  const rows = entriesOf(answer)
    .filter(({ username }) => t.controls(username) || (showsOwner && username === t.owner.name))
    .map(rowOf)
  return `${answer.status} [${rows.join(', ')}]`
}

function modelOf(t: Kit, root: string): Record<Actor, Account> {
  const ask = askModel(
    t,
    { public: true, items: FILES.map((path) => ({ path: `${root}/${path}` })) },
    bearerHeader,
  )
  const account = (actor: Actor): Account =>
    createAccount({ system: t.system, timeoutMs: 0 }, { name: t[actor].name, token: actor }, ask)
  return { owner: account('owner'), grantee: account('grantee') }
}
