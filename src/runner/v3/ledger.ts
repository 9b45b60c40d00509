import { fieldOf, listAt } from '../../../contracts/expect.js'
import type { Account, Answer, ApiRequest } from '../../../contracts/v3/kit.js'
import { messageOf } from '../../base/values.js'
import type { Address } from '../../model/address.js'
import { joinPath, nameOf } from '../../model/path.js'
import { SYSTEM_PERMISSIONS, V3_PUBLIC } from '../../model/rows.js'
import type { Caller } from '../connection/connection.js'
import type { StoredChange } from './changes.js'
import { grantChange, linkChange, linksBelow, resultOf, shareChange, undoAll } from './changes.js'

/**
 * Every row that a run may have made, since in v3 rows outlive their files. A request counts when it
 * is sent, whatever comes of it: its answer may be lost, or a wrong server may not refuse it.
 */
export class Ledger {
  /** Paths, and for each the users. */
  readonly #grants = new Map<string, Set<string>>()
  readonly #shares = new Map<string, Set<string>>()
  readonly #onSystem = new Map<string, StoredChange>()
  /** The keys of the changes to the system that have not been undone once yet. */
  readonly #pending = new Set<string>()
  readonly #linkMakers = new Map<string, Caller>()
  /** Each link's maker, by its id. */
  readonly #links = new Map<string, Caller>()

  constructor(
    readonly scratch: Address,
    readonly cleanerFor: (caller?: Caller) => Account,
  ) {}

  get hasTouchedSystem(): boolean {
    return this.#onSystem.size > 0
  }

  note({ operation, path = '', json = {}, username = '' }: ApiRequest, caller: Caller): void {
    const users = [json.users ?? json.username].flat().filter((name) => typeof name === 'string')
    if (operation === 'grantSystemPermissions') this.#noteSystemPermissions(username)
    if (operation === 'shareSystem') {
      for (const name of users) this.#noteSystemShare(name, caller)
    }
    if (operation === 'grantPermission') add(this.#grants, path, users)
    if (operation === 'sharePath') add(this.#shares, path, users)
    if (operation === 'sharePathPublicly') add(this.#shares, path, [V3_PUBLIC])
    if (operation === 'createLink' && caller.variable) this.#linkMakers.set(caller.name, caller)
    if (operation === 'moveOrCopy' && typeof json.newPath === 'string') {
      for (const table of [this.#grants, this.#shares]) noteMove(table, path, json.newPath)
    }
  }

  noteAnswer({ request, result }: Answer, caller: Caller): void {
    const id = fieldOf(result, 'id')
    if (request.operation === 'createLink' && typeof id === 'string') this.#links.set(id, caller)
  }

  /** Takes back what the last case stored on the system itself. */
  async tidySystem(patienceMs: number): Promise<void> {
    const changes = [...this.#pending].flatMap((key) => this.#onSystem.get(key) ?? [])
    if ((await undoAll(changes, patienceMs)).length === 0) this.#pending.clear()
  }

  /** Takes back all that was ever stored on the system itself, and gives what is left of it. */
  undoOnSystem(patienceMs: number): Promise<string[]> {
    return undoAll([...this.#onSystem.values()], patienceMs)
  }

  async undoLinks(patienceMs: number): Promise<string[]> {
    const unlisted: string[] = []
    // A link whose answer was lost can be found only in its maker's list.
    for (const maker of this.#linkMakers.values()) {
      try {
        const ids = await linksBelow(this.cleanerFor(maker), this.scratch)
        for (const id of ids) this.#links.set(id, maker)
      } catch (error) {
        unlisted.push(`links that ${maker.name} made may be left: ${messageOf(error)}`)
      }
    }
    const changes = [...this.#links].map(([id, maker]) => linkChange(this.cleanerFor(maker), id))
    return [...unlisted, ...(await undoAll(changes, patienceMs))]
  }

  undoOnPaths(patienceMs: number): Promise<string[]> {
    const owner = this.cleanerFor()
    const changes: StoredChange[] = []
    for (const [path, names] of this.#grants) {
      for (const name of names) changes.push(grantChange(owner, path, name))
    }
    for (const [path, names] of this.#shares) {
      if (names.size > 0) changes.push(shareChange(owner, path, names))
    }
    return undoAll(changes, patienceMs)
  }

  #noteOnSystem(key: string, change: StoredChange): void {
    this.#onSystem.set(key, change)
    this.#pending.add(key)
  }

  #noteSystemShare(name: string, grantor: Caller): void {
    const { system } = this.cleanerFor()
    const what = `the share of the system for ${name}`
    this.#noteOnSystem(`${what} by ${grantor.name}`, {
      what,
      // Only its grantor can undo a share.
      undo: () => this.cleanerFor(grantor).system.unshare(name),
      isGone: async () => !listAt(resultOf(await system.shares()), 'users').includes(name),
    })
  }

  #noteSystemPermissions(name: string): void {
    const { system } = this.cleanerFor()
    const what = `the permissions on the system for ${name}`
    this.#noteOnSystem(what, {
      what,
      undo: () => system.revoke(name, ...SYSTEM_PERMISSIONS),
      isGone: async () => listAt(resultOf(await system.permissions(name)), 'names').length === 0,
    })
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
