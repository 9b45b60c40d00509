import type { Backend, Trace } from '../http/api.js'
import type { Reply } from '../http/reply.js'
import type { Difference } from './profiles/differences.js'
import type { Profile, Success } from './profiles/profile.js'

export interface Call {
  readonly backend: Backend
  readonly profile: Profile
  readonly request: Request
  readonly query: URLSearchParams
  /** The decoded path after the route's prefix. */
  readonly rest: string
  /** What links start with. */
  readonly origin: string
  /** On a route that needs no token, `public`. */
  readonly caller: string
  readonly trace: Trace<Difference>
}

/** A handler awaits the body first, so that its checks and its changes are one atomic step. */
export type Handler = (call: Call) => Success | Reply | Promise<Success | Reply>
