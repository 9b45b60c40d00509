import type { Bytes } from '../base/bytes.js'
import type { Identity, Tokens } from '../http/tokens.js'
import type { Store } from '../model/store.js'
import type { Size } from '../model/world.js'
import type { Difference } from './profiles/differences.js'
import type { Profile, Success } from './profiles/profile.js'

/** What the routes work with, whoever is calling. */
export interface Backend {
  readonly profile: Profile
  readonly store: Store
  readonly tokens: Tokens
  readonly namespace: string
  readonly publicUrl: string | undefined
  /** Refuses if the state may not grow by this much. */
  checkRoom(growth: Size): void
}

/** What a route learns along the way, for the request log and the faults. */
export interface Trace {
  warnings: Difference[]
  body?: string
  changed?: boolean
  grantedRecursively?: boolean
}

export interface Incoming {
  readonly request: Request
  readonly url: URL
  readonly identity: Identity
  readonly trace: Trace
}

export interface Call {
  readonly backend: Backend
  readonly request: Request
  readonly query: URLSearchParams
  /** The decoded path after the route's prefix. */
  readonly rest: string
  /** What links start with. */
  readonly origin: string
  /** On a route that needs no token, `public`. */
  readonly caller: string
  readonly trace: Trace
}

/** An answer as it goes on the wire. */
export interface Reply {
  status: number
  headers: Record<string, string>
  body: string | Bytes | null
}

/** A handler awaits the body first, so that its checks and its changes are one atomic step. */
export type Handler = (call: Call) => Success | Reply | Promise<Success | Reply>

export function warn(call: Call, warnings: readonly Difference[] = []): void {
  const known = call.trace.warnings
  for (const id of warnings) if (!known.includes(id)) known.push(id)
}
