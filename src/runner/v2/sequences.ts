import { entriesOf, rowOf } from '../../../contracts/v2/expect.js'
import { type Account, type Answer, type Kit, Violation } from '../../../contracts/v2/kit.js'
import { type Random, seededRandom } from '../../base/random.js'
import { FORMAT_VERSION } from '../../fixtures/types.js'
import { createMock } from '../../mock/create-mock.js'
import { PERMISSIONS } from '../../model/permission.js'
import type { Permission } from '../../v2/wire.js'
import { send } from '../connection.js'
import type { RunnableCase } from '../session.js'
import type { Transcript } from '../transcript.js'
import { createAccount, succeeded } from './account.js'

const STEPS = 20
const FILES = ['top/a.txt', 'top/sub/b.txt']
const PATHS = ['top', 'top/sub', 'top/a.txt', 'top/sub/b.txt'] as const

type Actor = 'owner' | 'grantee'

interface Step {
  actor: Actor
  action: 'list' | 'show' | 'grant' | 'drop' | 'drop-user'
  path: string
  username: string
  permission: Permission
  recursive: boolean
}

interface Mismatch {
  /** Up to and including the step whose answers differ. */
  steps: Step[]
  violation: Violation
}

export function sequencesCase(count: number, seed: number): RunnableCase {
  return {
    id: 'sequences.generated',
    title: `${count} random sequences from seed ${seed} get the same answers as from the mock`,
    level: 'MUST',
    source: 'The mock, as a model',
    needs: ['files'],
    async run(t, transcript) {
      const random = seededRandom(seed)
      for (let number = 0; number < count; number++) {
        const mismatch = await compare(t, transcript, generate(t, random))
        if (!mismatch) continue
        const shortest = await shrink(mismatch, (steps) => compare(t, transcript, steps))
        // Once more, so that the transcript holds the shortest form and nothing else.
        const replayed = await compare(t, transcript, shortest.steps)
        if (replayed) throw replayed.violation
        const { message, expected, actual } = shortest.violation
        throw new Violation(`${message}, though not on every try`, expected, actual)
      }
    },
  }
}

function generate(t: Kit, random: Random): Step[] {
  const names = [
    t.grantee.name,
    t.grantee.name,
    t.grantee.name,
    t.nobody('a'),
    t.owner.name,
    '*',
  ] as const
  const step = (): Step => {
    const username = random.pick(names)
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
      username,
      permission: username === '*' ? 'NONE' : random.pick(PERMISSIONS),
      recursive: random.below(2) === 0,
    }
  }
  const readBack = PATHS.map((path): Step => ({ ...step(), actor: 'owner', action: 'list', path }))
  return [...Array.from({ length: STEPS }, step), ...readBack]
}

async function compare(
  t: Kit,
  transcript: Transcript,
  steps: Step[],
): Promise<Mismatch | undefined> {
  transcript.clear()
  const root = await t.tree(...FILES)
  const model = modelOf(t, root)
  for (const [index, step] of steps.entries()) {
    const expected = gist(t, step, await perform(model, root, step))
    try {
      const actual = gist(t, step, await perform(t, root, step))
      if (actual !== expected)
        throw new Violation(`The answer to step ${index + 1} is not the mock's`, expected, actual)
    } catch (error) {
      if (error instanceof Violation) return { steps: steps.slice(0, index + 1), violation: error }
      throw error
    }
  }
  return undefined
}

/** Takes out one step at a time, until none can go without the mismatch going too. */
async function shrink(
  found: Mismatch,
  attempt: (steps: Step[]) => Promise<Mismatch | undefined>,
): Promise<Mismatch> {
  let best = found
  for (let length = Infinity; best.steps.length < length; ) {
    length = best.steps.length
    for (let index = length - 2; index >= 0; index = Math.min(index, best.steps.length - 1) - 1) {
      best = (await attempt(best.steps.toSpliced(index, 1))) ?? best
    }
  }
  return best
}

function perform(accounts: Record<Actor, Account>, root: string, step: Step): Promise<Answer> {
  const { username, permission, recursive } = step
  const [account, path] = [accounts[step.actor], `${root}/${step.path}`]
  switch (step.action) {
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
function gist(t: Kit, step: Step, answer: Answer): string {
  if (!succeeded(answer) || answer.result === undefined) return `${answer.status}`
  const showsOwner = step.actor === 'owner' || step.action !== 'list'
  const rows = entriesOf(answer)
    .filter(({ username }) => t.controls(username) || (showsOwner && username === t.owner.name))
    .map(rowOf)
  return `${answer.status} [${rows.join(', ')}]`
}

function modelOf(t: Kit, root: string): Record<Actor, Account> {
  const users = (['owner', 'grantee'] as const).map((token) => ({ username: t[token].name, token }))
  const items = FILES.map((path) => ({ path: `${root}/${path}` }))
  const systems = [{ id: t.system, owner: t.owner.name, public: true, items }]
  const mock = createMock({
    profile: t.profile,
    fixture: { version: FORMAT_VERSION, users, systems },
  })
  const owner = { username: t.owner.name, token: 'owner' }
  const server = {
    url: 'http://localhost',
    fetch: mock.fetch,
    system: t.system,
    owner,
    timeoutMs: 30_000,
  }
  const account = (actor: Actor): Account =>
    createAccount(server, t[actor].name, (request) => send(server, actor, request))
  return { owner: account('owner'), grantee: account('grantee') }
}
