import pLimit from 'p-limit'
import { succeeded } from '../../../contracts/case.js'
import { fieldOf } from '../../../contracts/expect.js'
import type { Account, Answer, ApiRequest } from '../../../contracts/v3/kit.js'
import { messageOf } from '../../base/values.js'
import { isBelow, joinPath, nameOf } from '../../model/path.js'
import { EVERYONE, SYSTEM_PERMISSIONS } from '../../model/rows.js'
import { cleanPath } from '../../v3/rules/paths.js'
import { describeRefusal } from '../connection/answers.js'
import type { Caller } from '../connection/connection.js'
import { CouldNotRun, FatalError, TimedOut, TransientError } from '../connection/errors.js'
import { until } from '../connection/until.js'

/** Something that the run may have stored, and how to take it back. */
interface Change {
  what: string
  undo(): Promise<Answer>
  isGone(): Promise<boolean>
}

/**
 * Every row that a run may have made, since in v3 rows outlive their files. A request counts when it
 * is sent, whatever comes of it: its answer may be lost, or a wrong server may not refuse it.
 */
export class Ledger {
  /** Paths, and for each the users. */
  readonly #grants = new Map<string, Set<string>>()
  readonly #shares = new Map<string, Set<string>>()
  readonly #onSystem = new Map<string, Change>()

  constructor(
    readonly scratch: string,
    readonly cleanerFor: (caller?: Caller) => Account,
  ) {}

  /** Also stops any write outside the scratch directory, whatever a case may ask for. */
  note({ method, template, path, json = {}, username }: ApiRequest, caller: Caller): void {
    if (method === 'GET') return
    const users = [json.users ?? json.username].flat().filter((name) => typeof name === 'string')
    if (path === undefined) {
      if (!/unshare|revoke/.test(template)) {
        this.#noteOnSystem(username ?? users[0] ?? '', username === undefined, caller)
      }
      return
    }
    const newPath = typeof json.newPath === 'string' ? json.newPath : path
    if (![path, newPath].every((each) => isBelow(each, this.scratch) && cleanPath(each) === each)) {
      throw new Error(`A case tried to write outside ${this.scratch}.`)
    }
    if (method === 'POST' && template.includes('/permissions/')) add(this.#grants, path, users)
    if (template.includes('/share')) {
      add(this.#shares, path, template.includes('_public') ? [EVERYONE] : users)
    }
    if (method !== 'PUT') return
    // 1.7.0 rewrites the start of grants' paths. A later release may do it better, and for shares too.
    for (const table of [this.#grants, this.#shares]) {
      for (const [at, names] of [...table].filter(([each]) => each.startsWith(path))) {
        for (const start of [newPath, joinPath(newPath, nameOf(path))]) {
          add(table, start + at.slice(path.length), names)
        }
      }
    }
  }

  /** Takes back what was stored on the system itself, and gives what is left of it. */
  async undoOnSystem(patienceMs: number): Promise<string[]> {
    const left = await undoAll([...this.#onSystem.values()], patienceMs)
    if (left.length === 0) this.#onSystem.clear()
    return left
  }

  undoOnPaths(patienceMs: number): Promise<string[]> {
    const owner = this.cleanerFor()
    const grants = [...this.#grants].flatMap(([path, names]) =>
      [...names].map(
        (name): Change => ({
          what: `the grant to ${name} on ${path}`,
          undo: () => owner.revoke(path, name),
          // The owner has MODIFY whatever is stored.
          isGone: async () =>
            name === owner.name ||
            fieldOf(read(await owner.show(path, name)), 'permission') === null,
        }),
      ),
    )
    const shares = [...this.#shares]
      .filter(([, names]) => names.size > 0)
      .map(
        ([path, names]): Change => ({
          what: `the share of ${path} with ${[...names].join(', ')}`,
          // One path at a time and by name, since unshare_all takes a path for a pattern.
          async undo() {
            const users = [...names].filter((name) => name !== EVERYONE)
            if (!names.has(EVERYONE)) return owner.unshare(path, ...users)
            if (users.length > 0) await owner.unshare(path, ...users)
            return owner.on('POST', 'unshare_public', path)
          },
          async isGone() {
            const info = read(await owner.shares(path))
            return (
              !fieldOf(info, 'isPublic') &&
              ![fieldOf(info, 'userSet')].flat().some((name) => names.has(String(name)))
            )
          },
        }),
      )
    return undoAll([...grants, ...shares], patienceMs)
  }

  #noteOnSystem(name: string, isShare: boolean, caller: Caller): void {
    const { system } = this.cleanerFor()
    const what = `the ${isShare ? 'share of' : 'permissions on'} the system for ${name}`
    const listed = async (question: Promise<Answer>, key: string): Promise<unknown[]> =>
      [fieldOf(read(await question), key)].flat()
    this.#onSystem.set(
      `${what} by ${caller.name}`,
      isShare
        ? // Only its grantor can undo a share.
          {
            what,
            undo: () => this.cleanerFor(caller).system.unshare(name),
            isGone: async () => !(await listed(system.shares(), 'users')).includes(name),
          }
        : {
            what,
            undo: () => system.revoke(name, ...SYSTEM_PERMISSIONS),
            isGone: async () => (await listed(system.permissions(name), 'names')).length === 0,
          },
    )
  }
}

function add(table: Map<string, Set<string>>, path: string, names: Iterable<string>): void {
  table.set(path, new Set([...(table.get(path) ?? []), ...names]))
}

function read(answer: Answer): unknown {
  if (succeeded(answer)) return answer.result
  throw new CouldNotRun(`it cannot be read back (${describeRefusal(answer)})`)
}

/** Undoes all, and only then reads back: a row above would hide whether one below is gone. */
async function undoAll(debts: Change[], patienceMs: number): Promise<string[]> {
  const limit = pLimit(4)
  let stop: unknown
  const guarded = async (debt: Change, work: () => Promise<boolean>): Promise<string[]> => {
    try {
      if (stop) throw stop
      return (await work()) ? [] : [`${debt.what} is still there`]
    } catch (error) {
      // A server that has gone would otherwise cost a time-out for each.
      if (
        error instanceof FatalError ||
        error instanceof TimedOut ||
        error instanceof TransientError
      ) {
        stop = error
      }
      return [`${debt.what} may be left: ${messageOf(error)}`]
    }
  }
  await limit.map(debts, (debt) => guarded(debt, async () => succeeded(await debt.undo())))
  const deadline = Date.now() + patienceMs
  return (
    await limit.map(debts, (debt) =>
      guarded(debt, () => until(debt.isGone, Boolean, deadline - Date.now())),
    )
  ).flat()
}
