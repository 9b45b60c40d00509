import pLimit from 'p-limit'
import { succeeded } from '../../../contracts/case.js'
import { fieldOf, listAt } from '../../../contracts/expect.js'
import type { Account, Answer, ApiRequest } from '../../../contracts/v3/kit.js'
import { messageOf } from '../../base/values.js'
import { isBelow, joinPath, nameOf } from '../../model/path.js'
import { EVERYONE, SYSTEM_PERMISSIONS } from '../../model/rows.js'
import { OPERATIONS } from '../../v3/generated.js'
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
  note({ operation, path, json = {}, username = '' }: ApiRequest, caller: Caller): void {
    if (OPERATIONS[operation].method === 'GET') return
    const users = [json.users ?? json.username].flat().filter((name) => typeof name === 'string')
    if (path === undefined) {
      if (operation === 'grantSystemPermissions') this.#noteSystemPermissions(username)
      if (operation === 'shareSystem') {
        for (const name of users) this.#noteSystemShare(name, caller)
      }
      return
    }
    const newPath = typeof json.newPath === 'string' ? json.newPath : path
    if (![path, newPath].every((each) => isBelow(each, this.scratch) && cleanPath(each) === each)) {
      throw new Error(`A case tried to write outside ${this.scratch}.`)
    }
    if (operation === 'grantPermission') add(this.#grants, path, users)
    if (operation === 'sharePath') add(this.#shares, path, users)
    if (operation === 'sharePathPublicly') add(this.#shares, path, [EVERYONE])
    if (operation === 'moveOrCopy') {
      for (const table of [this.#grants, this.#shares]) noteMove(table, path, newPath)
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
    const changes: Change[] = []
    for (const [path, names] of this.#grants) {
      for (const name of names) changes.push(grantChange(owner, path, name))
    }
    for (const [path, names] of this.#shares) {
      if (names.size > 0) changes.push(shareChange(owner, path, names))
    }
    return undoAll(changes, patienceMs)
  }

  #noteSystemShare(name: string, grantor: Caller): void {
    const { system } = this.cleanerFor()
    const what = `the share of the system for ${name}`
    this.#onSystem.set(`${what} by ${grantor.name}`, {
      what,
      // Only its grantor can undo a share.
      undo: () => this.cleanerFor(grantor).system.unshare(name),
      isGone: async () => !listAt(read(await system.shares()), 'users').includes(name),
    })
  }

  #noteSystemPermissions(name: string): void {
    const { system } = this.cleanerFor()
    const what = `the permissions on the system for ${name}`
    this.#onSystem.set(what, {
      what,
      undo: () => system.revoke(name, ...SYSTEM_PERMISSIONS),
      isGone: async () => listAt(read(await system.permissions(name)), 'names').length === 0,
    })
  }
}

function grantChange(owner: Account, path: string, name: string): Change {
  return {
    what: `the grant to ${name} on ${path}`,
    undo: () => owner.revoke(path, name),
    async isGone() {
      // The owner has MODIFY whatever is stored.
      if (name === owner.name) return true
      return fieldOf(read(await owner.show(path, name)), 'permission') === null
    },
  }
}

function shareChange(owner: Account, path: string, names: ReadonlySet<string>): Change {
  return {
    what: `the share of ${path} with ${[...names].join(', ')}`,
    // One path at a time and by name, since unshare_all takes a path for a pattern.
    async undo() {
      const users = [...names].filter((name) => name !== EVERYONE)
      if (!names.has(EVERYONE)) return owner.unshare(path, ...users)
      if (users.length > 0) await owner.unshare(path, ...users)
      return owner.call('unsharePathPublicly', { path })
    },
    async isGone() {
      const info = read(await owner.shares(path))
      const isAnyListed = listAt(info, 'userSet').some((name) => names.has(String(name)))
      return !isAnyListed && !fieldOf(info, 'isPublic')
    },
  }
}

/** 1.7.0 rewrites the start of grants' paths. A later release may do it better, and for shares too. */
function noteMove(table: Map<string, Set<string>>, from: string, to: string): void {
  const moved = [...table].filter(([path]) => path.startsWith(from))
  for (const [path, names] of moved) {
    const rest = path.slice(from.length)
    add(table, to + rest, names)
    add(table, joinPath(to, nameOf(from)) + rest, names)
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
async function undoAll(changes: Change[], patienceMs: number): Promise<string[]> {
  const limit = pLimit(4)
  let serverFailure: unknown

  /** Gives what is left of a change, unless the work says that it is gone. */
  async function leftoverOf(change: Change, work: () => Promise<boolean>): Promise<string[]> {
    try {
      if (serverFailure) throw serverFailure
      return (await work()) ? [] : [`${change.what} is still there`]
    } catch (error) {
      // A server that has gone would otherwise cost a time-out for each change.
      const isGone = [FatalError, TimedOut, TransientError].some((kind) => error instanceof kind)
      if (isGone) serverFailure = error
      return [`${change.what} may be left: ${messageOf(error)}`]
    }
  }

  await limit.map(changes, (change) =>
    leftoverOf(change, async () => succeeded(await change.undo())),
  )
  const deadline = Date.now() + patienceMs
  const leftovers = await limit.map(changes, (change) =>
    leftoverOf(change, () => until(change.isGone, Boolean, deadline - Date.now())),
  )
  return leftovers.flat()
}
