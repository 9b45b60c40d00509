import { fieldOf } from '../../../contracts/expect.js'
import { namesIn, sharedNames } from '../../../contracts/v3/expect.js'
import type { Account, Answer, Kit } from '../../../contracts/v3/kit.js'
import { DYNAMIC_USER } from '../../model/rows.js'
import { tapisHeader } from '../../v3/wire.js'
import { askModel, type Sequencer } from '../session/sequences.js'
import { createAccount } from './account.js'

const STEPS = 20
const FILES = ['top/a.txt', 'top/sub/b.txt']
const PATHS = ['top', 'top/sub', 'top/a.txt', 'top/sub/b.txt', 'other'] as const

type Actor = 'owner' | 'grantee'

const ACTIONS = {
  read: (account, path, name) => account.grant(path, name, 'READ'),
  modify: (account, path, name) => account.grant(path, name, 'MODIFY'),
  revoke: (account, path, name) => account.revoke(path, name),
  share: (account, path, name) => account.share(path, name),
  unshare: (account, path, name) => account.unshare(path, name),
  show: (account, path, name) => account.show(path, name),
  shares: (account, path) => account.shares(path),
  list: (account, path) => account.list(path),
  download: (account, path) => account.download(path),
  upload: (account, path) => account.upload(path),
  remove: (account, path) => account.remove(path),
  move: (account, path, _name, root) => account.move(path, `${root}/other`),
} satisfies Record<
  string,
  (account: Account, path: string, name: string, root: string) => Promise<Answer>
>

export interface Move {
  actor: Actor
  action: keyof typeof ACTIONS
  path: string
  isForGrantee: boolean
}

/** An action that is listed twice comes up twice as often. */
const CHOICES: Record<Actor, [Move['action'], ...Move['action'][]]> = {
  owner: [
    'read',
    'read',
    'modify',
    'modify',
    'revoke',
    'revoke',
    'share',
    'share',
    'unshare',
    'shares',
    'move',
  ],
  grantee: [
    'list',
    'list',
    'download',
    'download',
    'upload',
    'remove',
    'move',
    'show',
    'shares',
    'modify',
  ],
}

export const sequencer: Sequencer<Kit, Move> = {
  id: 'v3.sequences.generated',
  generate(random) {
    const move = (): Move => {
      const actor = random.pick(['owner', 'grantee'] as const)
      const action = random.pick(CHOICES[actor])
      return { actor, action, path: random.pick(PATHS), isForGrantee: random.below(4) > 0 }
    }
    const readBack = PATHS.flatMap((path) =>
      (['show', 'shares'] as const).map(
        (action): Move => ({ actor: 'owner', action, path, isForGrantee: true }),
      ),
    )
    return [...Array.from({ length: STEPS }, move), ...readBack]
  },
  async start(t) {
    const root = await t.tree(...FILES)
    const model = modelOf(t, root)
    return async ({ actor, action, path, isForGrantee }) => {
      const username = isForGrantee ? t.grantee.name : t.nobody('a')
      const play = async (accounts: Record<Actor, Account>): Promise<string> =>
        summarize(t, await ACTIONS[action](accounts[actor], `${root}/${path}`, username, root))
      return { expected: await play(model), actual: await play(t) }
    }
  },
}

/** What must agree. */
function summarize(t: Kit, answer: Answer): string {
  const { status, result } = answer
  if (Array.isArray(result)) return `${status} [${namesIn(answer).join(', ')}]`
  if (fieldOf(result, 'userSet')) {
    return `${status} shared with [${sharedNames(t, answer).join(', ')}]`
  }
  return `${status} ${fieldOf(result, 'permission') ?? ''}`.trim()
}

function modelOf(t: Kit, root: string): Record<Actor, Account> {
  const v3 = {
    effectiveUserId: t.isDynamic ? DYNAMIC_USER : t.owner.name,
    systemPermissions: { [t.grantee.name]: ['READ' as const] },
  }
  const ask = askModel(
    t,
    { v3, items: FILES.map((path) => ({ path: `${root}/${path}` })) },
    tapisHeader,
  )
  const account = (actor: Actor): Account =>
    createAccount(t.system, { name: t[actor].name, token: actor }, ask)
  return { owner: account('owner'), grantee: account('grantee') }
}
