import { whenSettled } from '../base/eventual.js'
import { Refusal } from '../base/refusal.js'
import { buildWorld } from '../fixtures/build-world.js'
import { takeSnapshot } from '../fixtures/snapshot.js'
import type { Fixture, FixtureJson } from '../fixtures/types.js'
import { refuseUnread } from '../fixtures/unread.js'
import type { Explanation } from '../http/explanation.js'
import { withFraming } from '../http/reply.js'
import type { Difference } from './apis.js'
import { apiAt } from './apis.js'
import { CONTROL_PREFIX, control } from './control-routes.js'
import { fetchOver, type Respond } from './core.js'
import { exchange } from './exchange.js'
import { explain } from './explain.js'
import type { FaultRule } from './fault-rule.js'
import type { Fault } from './faults.js'
import type { Namespace } from './namespace.js'
import { DEFAULT_NAMESPACE } from './namespace.js'
import { Namespaces } from './namespaces.js'
import { type MockOptions, resolveOptions } from './options.js'
import type { LoggedRequest } from './request-log.js'

/** One namespace of a mock. */
export interface MockNamespace {
  /** Answers in process, whatever host the URL names. A bare path counts as `http://localhost`. */
  fetch(input: string | URL | Request, init?: RequestInit): Promise<Response>
  /** Back to the fixture, with no faults, no log and no issued tokens. */
  reset(): void
  snapshot(): Fixture
  /** Replaces the state, or throws and leaves it alone. `reset` still goes back to the fixture. */
  restore(snapshot: Fixture | FixtureJson): void
  /**
   * Why a user can or cannot read and write an item, and what would change that.
   * @example
   * mock.explain('tapis://portal.project.PRJ-1/plan.txt', 'jdoe').reasons
   */
  explain(address: string, username: string): Explanation<Difference>
  /**
   * A v3 JWT for a user, with no password asked. It selects this namespace.
   * @example
   * const headers = { 'X-Tapis-Token': await mock.token('nryan') }
   */
  token(username: string): Promise<string>
  faults: {
    add(rule: FaultRule): Fault
    list(): Fault[]
    remove(id: number): boolean
    clear(): void
  }
  requests: {
    /** The latest requests, oldest first. */
    list(): LoggedRequest[]
    clear(): void
  }
}

/** A mock is its own default namespace. */
export interface Mock extends MockNamespace {
  /** The namespace that `X-Mock-Namespace: name` selects. It is made on first use. */
  namespace(name: string): MockNamespace
  namespaces(): string[]
  deleteNamespace(name: string): boolean
  /** Hears each API request of any namespace. Returns a function that stops listening. */
  onRequest(listener: (request: LoggedRequest) => void): () => void
  /** Hears when a namespace's state may have changed. The default namespace is `''`. */
  onChange(listener: (namespace: string) => void): () => void
}

/**
 * Makes a mock with state of its own.
 * @example
 * const mock = createMock({ profile: 'service', fixture: 'shared' })
 * const response = await mock.fetch('/files/v2/pems/nryan/picksumipsum.txt', {
 *   headers: { Authorization: 'Bearer nryan-token' },
 * })
 */
export function createMock(options: MockOptions = {}): Mock {
  return mockOver(new Namespaces(resolveOptions(options)))
}

export function mockOver(namespaces: Namespaces): Mock {
  return {
    ...handleOf(namespaces),
    namespace: (name) => handleOf(namespaces, name),
    namespaces: () => namespaces.names(),
    deleteNamespace: (name) => namespaces.delete(name),
    onRequest: (listener) => subscribe(namespaces.requestListeners, listener),
    onChange: (listener) => subscribe(namespaces.changeListeners, listener),
  }
}

function handleOf(namespaces: Namespaces, name?: string): MockNamespace {
  const current = (): Namespace => namespaces.get(name ?? DEFAULT_NAMESPACE)
  const respond: Respond = (request) => {
    const api = apiAt(namespaces.settings.apis, request.path)
    return whenSettled(
      () =>
        request.path.startsWith(CONTROL_PREFIX)
          ? control(namespaces, request, name)
          : exchange(namespaces, api, request, name),
      (reply) => withFraming(reply, request.method),
      (error) => {
        if (!(error instanceof Refusal)) throw error
        return withFraming(api.refuse(error), request.method)
      },
    )
  }
  return {
    fetch: fetchOver({ respond, namespaces, chosen: name }),
    reset: () => namespaces.reset(current()),
    snapshot() {
      namespaces.catchUp()
      return takeSnapshot(current().store)
    },
    restore(snapshot) {
      refuseUnread(snapshot)
      namespaces.restore(current(), buildWorld(snapshot))
    },
    explain(address, username) {
      namespaces.catchUp()
      return explain(namespaces.settings.apis, current(), address, username)
    },
    async token(username) {
      namespaces.catchUp()
      return namespaces.settings.apis.v3.mint(current(), 'http://localhost', username)
    },
    faults: {
      add: (rule) => current().faults.add(rule),
      list: () => current().faults.list(),
      remove: (id) => current().faults.remove(id),
      clear: () => current().faults.clear(),
    },
    requests: { list: () => current().log.list(), clear: () => current().log.clear() },
  }
}

function subscribe<T>(listeners: Set<T>, listener: T): () => void {
  listeners.add(listener)
  return () => {
    listeners.delete(listener)
  }
}
