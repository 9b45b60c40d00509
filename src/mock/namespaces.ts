import type { Clock } from '../base/clock.js'
import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import type { Api } from '../http/api.js'
import { NAMESPACE_HEADER } from '../http/headers.js'
import type { RawRequest } from '../http/request.js'
import { Tokens } from '../http/tokens.js'
import { Journal } from '../model/journal.js'
import type { Store } from '../model/store.js'
import { TreeStore } from '../model/tree-store.js'
import type { World } from '../model/world.js'
import type { Apis } from './apis.js'
import { Budget } from './budget.js'
import { Faults } from './faults.js'
import type { Namespace } from './namespace.js'
import { DEFAULT_NAMESPACE } from './namespace.js'
import { type LoggedRequest, RequestLog } from './request-log.js'

const NAMESPACE_KEY = NAMESPACE_HEADER.toLowerCase()

export interface Settings {
  profileName: string
  apis: Apis
  world: World
  publicUrl: string | undefined
  tokenLifetime: number
  clock: Clock
  /** For the default namespace. */
  store: Store | undefined
}

/** All of one mock's state. */
export class Namespaces {
  readonly requestListeners = new Set<(request: LoggedRequest) => void>()
  readonly changeListeners = new Set<(namespace: string) => void>()
  /** Each of these functions loads the changes from one other place, such as another tab. */
  readonly sources = new Set<() => void>()
  readonly #byName = new Map<string, Namespace>()
  readonly #tokens: Tokens
  readonly #budget: Budget

  constructor(readonly settings: Settings) {
    this.#tokens = new Tokens(settings.tokenLifetime, settings.clock)
    this.#budget = new Budget(settings.world)
    settings.store?.load(settings.world)
    this.#create(DEFAULT_NAMESPACE, settings.store)
  }

  /** Makes the namespace on first use. */
  get(name: string): Namespace {
    const existing = this.#byName.get(name)
    if (existing) {
      this.#budget.weigh(existing)
      return existing
    }
    if (this.#byName.size > LIMITS.namespaces) {
      const cause = `The limit of ${LIMITS.namespaces} namespaces is reached.`
      throw new Refusal(429, `${cause} Free one with DELETE /__mock/namespaces/NAME.`)
    }
    return this.#create(name)
  }

  /** A request's namespace, from its header or else from a token such as `nryan-token@worker3`. */
  select(
    request: RawRequest,
    api: Api<string>,
    chosen?: string,
  ): { namespace: Namespace; token: string | undefined } {
    const named = chosen ?? request.header(NAMESPACE_KEY)
    const sent = api.tokenOf(request)
    const isKnown = (token: string, name: string): boolean =>
      this.#belongsToUser(token, name) || api.hasIssued(token, this.#tokens)
    if (sent?.includes('@') && !isKnown(sent, named ?? DEFAULT_NAMESPACE)) {
      // Either half may hold an "@" of its own, so each one is tried.
      for (const { index } of sent.matchAll(/@/g)) {
        const token = sent.slice(0, index)
        const name = named ?? sent.slice(index + 1)
        if (isKnown(token, name)) return { namespace: this.get(name), token }
      }
    }
    return { namespace: this.get(named ?? this.#homeOf(request, api, sent)), token: sent }
  }

  names(): string[] {
    return [...this.#byName.keys()].filter((name) => name !== DEFAULT_NAMESPACE)
  }

  delete(name: string): boolean {
    const namespace = this.#byName.get(name)
    if (!namespace || name === DEFAULT_NAMESPACE) return false
    this.#budget.release(namespace)
    this.#tokens.forget(name)
    return this.#byName.delete(name)
  }

  reset(namespace: Namespace): void {
    namespace.faults.clear()
    namespace.log.clear()
    this.#tokens.forget(namespace.namespace)
    this.open(namespace, this.settings.world)
  }

  /** Starts every namespace from another fixture. Faults, logs and issued tokens stay. */
  replaceFixture(world: World): void {
    this.settings.world = world
    this.#budget.replaceFixture(world)
    for (const namespace of this.#byName.values()) this.open(namespace, world)
  }

  /** The default namespace takes any snapshot, since it holds only one at a time. */
  restore(namespace: Namespace, world: World): void {
    const { store } = namespace
    if (world.size.bytes > store.size().bytes)
      this.#budget.checkContent(namespace, world.size.bytes)
    if (namespace.namespace !== DEFAULT_NAMESPACE) {
      this.#budget.checkWeight(namespace, world.weight - store.weight() - namespace.restoredWeight)
    }
    this.open(namespace, world)
  }

  /** Replaces the state, whatever its size. */
  open(namespace: Namespace, world: World): void {
    namespace.store.load(world)
    namespace.journal.clear()
    namespace.restoredWeight = world === this.settings.world ? 0 : world.weight
    this.announceChange(namespace.namespace)
  }

  /** Brings in what has changed elsewhere. */
  catchUp(): void {
    for (const source of this.sources) source()
  }

  announceChange(namespace: string): void {
    const changed = this.#byName.get(namespace)
    if (changed) {
      changed.revision++
      this.#budget.weigh(changed, { hasChanged: true })
    }
    for (const listener of this.changeListeners) listener(namespace)
  }

  #create(name: string, store: Store = new TreeStore(this.settings.world)): Namespace {
    const isDefault = name === DEFAULT_NAMESPACE
    const namespace: Namespace = {
      namespace: name,
      store,
      journal: new Journal(this.settings.clock),
      clock: this.settings.clock,
      publicUrl: this.settings.publicUrl,
      tokens: this.#tokens,
      revision: 0,
      restoredWeight: 0,
      faults: new Faults((growth) => this.#budget.checkWeight(namespace, growth)),
      log: new RequestLog(isDefault ? LIMITS.logEntries : LIMITS.logEntriesInNamespace),
    }
    store.keepWithin(this.#budget.allowanceFor(namespace))
    this.#byName.set(name, namespace)
    this.#budget.weigh(namespace)
    return namespace
  }

  /** The namespace of a request that names none. */
  #homeOf(request: RawRequest, api: Api<string>, token: string | undefined): string {
    const isHome = this.#byName.size > 1 ? api.homeTest?.(request) : undefined
    // The default namespace comes first.
    const home = isHome && [...this.#byName.values()].find(isHome)
    return home?.namespace ?? (token && api.issuerOf(token, this.#tokens)) ?? DEFAULT_NAMESPACE
  }

  #belongsToUser(token: string, name: string): boolean {
    const store = this.#byName.get(name)?.store
    const user = store ? store.userWithToken(token) : this.settings.world.usersByToken.get(token)
    return user !== undefined
  }
}
