import { formatBytes, LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import type { Api, Backend } from '../http/api.js'
import { NAMESPACE_HEADER } from '../http/headers.js'
import type { RawRequest } from '../http/request.js'
import { Tokens } from '../http/tokens.js'
import { Journal } from '../model/journal.js'
import type { Store } from '../model/store.js'
import { TreeStore } from '../model/tree-store.js'
import type { Size, World } from '../model/world.js'
import type { Apis } from './apis.js'
import { Faults } from './faults.js'
import { type LoggedRequest, RequestLog } from './request-log.js'

export const DEFAULT_NAMESPACE = ''

export interface Namespace extends Backend {
  readonly faults: Faults
  readonly log: RequestLog
  /** Goes up with each change, so that the console knows when to look again. */
  revision: number
}

export interface Settings {
  profileName: string
  apis: Apis
  world: World
  publicUrl: string | undefined
  tokenLifetime: number
  /** For the default namespace. */
  store: Store | undefined
}

/** All of one mock's state. */
export class Namespaces {
  readonly requestListeners = new Set<(request: LoggedRequest) => void>()
  readonly changeListeners = new Set<(namespace: string) => void>()
  /** Each brings in what has changed elsewhere, such as in another tab. */
  readonly sources = new Set<() => void>()
  readonly #byName = new Map<string, Namespace>()
  readonly #tokens: Tokens

  constructor(readonly settings: Settings) {
    this.#tokens = new Tokens(settings.tokenLifetime)
    settings.store?.load(settings.world)
    this.#create(DEFAULT_NAMESPACE, settings.store)
  }

  /** Makes the namespace on first use. */
  get(name: string): Namespace {
    const existing = this.#byName.get(name)
    if (existing) return existing
    if (this.#byName.size > LIMITS.namespaces) {
      const cause = `The limit of ${LIMITS.namespaces} namespaces is reached.`
      throw new Refusal(429, `${cause} Free one with DELETE /__mock/namespaces/NAME.`)
    }
    return this.#create(name)
  }

  /** A request's namespace, from its header or else from a token such as `nryan-token@worker3`. */
  select(
    request: RawRequest,
    api: Pick<Api<string>, 'tokenOf' | 'hasIssued'>,
    chosen?: string,
  ): { namespace: Namespace; token: string | undefined } {
    const named = chosen ?? request.header(NAMESPACE_HEADER.toLowerCase())
    const whole = api.tokenOf(request)
    const knows = (token: string, name: string): boolean =>
      this.#isUsers(token, name) || api.hasIssued(token, this.#tokens)
    if (whole?.includes('@') && !knows(whole, named ?? DEFAULT_NAMESPACE)) {
      // Either half may hold an "@" of its own.
      for (let at = whole.indexOf('@'); at >= 0; at = whole.indexOf('@', at + 1)) {
        const [token, name] = [whole.slice(0, at), named ?? whole.slice(at + 1)]
        if (knows(token, name)) return { namespace: this.get(name), token }
      }
    }
    return { namespace: this.get(named ?? DEFAULT_NAMESPACE), token: whole }
  }

  names(): string[] {
    return [...this.#byName.keys()].filter((name) => name !== DEFAULT_NAMESPACE)
  }

  delete(name: string): boolean {
    if (name === DEFAULT_NAMESPACE) return false
    this.#tokens.revokeIssuedIn(name)
    return this.#byName.delete(name)
  }

  reset({ namespace, store, journal, faults, log }: Namespace): void {
    journal.clear()
    store.load(this.settings.world)
    faults.clear()
    log.clear()
    this.#tokens.revokeIssuedIn(namespace)
    this.announceChange(namespace)
  }

  restore({ namespace, store, journal }: Namespace, world: World): void {
    this.#checkRoom(store, { bytes: world.size.bytes - store.size().bytes })
    store.load(world)
    journal.clear()
    this.announceChange(namespace)
  }

  catchUp(): void {
    for (const source of this.sources) source()
  }

  announceChange(namespace: string): void {
    const changed = this.#byName.get(namespace)
    if (changed) changed.revision++
    for (const listener of this.changeListeners) listener(namespace)
  }

  #create(name: string, store: Store = new TreeStore(this.settings.world)): Namespace {
    const isDefault = name === DEFAULT_NAMESPACE
    const namespace: Namespace = {
      namespace: name,
      store,
      journal: new Journal(),
      publicUrl: this.settings.publicUrl,
      tokens: this.#tokens,
      revision: 0,
      faults: new Faults(),
      log: new RequestLog(isDefault ? LIMITS.logEntries : LIMITS.logEntriesInNamespace),
      checkRoom: (growth) => this.#checkRoom(store, growth),
    }
    this.#byName.set(name, namespace)
    return namespace
  }

  #isUsers(token: string, name: string): boolean {
    const store = this.#byName.get(name)?.store
    const user = store ? store.userWithToken(token) : this.settings.world.usersByToken.get(token)
    return user !== undefined
  }

  #checkRoom(store: Store, { items = 0, bytes: added = 0, rows = 0 }: Partial<Size>): void {
    if (rows > 0 && store.size().rows + rows > LIMITS.rows) {
      throw new Refusal(
        413,
        `The limit of ${LIMITS.rows} v3 grants and shares is reached. Remove some.`,
      )
    }
    if (items > 0 && store.size().items + items > LIMITS.items) {
      throw new Refusal(413, `The limit of ${LIMITS.items} items is reached. Delete some.`)
    }
    if (added <= 0) return
    // The fixture is held once, however many namespaces there are.
    const shared = this.settings.world.size.bytes
    let held = shared
    for (const other of this.#byName.values()) {
      const bytes = other.store.size().bytes + (other.store === store ? added : 0)
      held += Math.max(bytes - shared, 0)
    }
    if (held <= LIMITS.contentBytes) return
    const cause = `All content held would pass the limit of ${formatBytes(LIMITS.contentBytes)}.`
    throw new Refusal(413, `${cause} Delete files, or reset a namespace.`)
  }
}
