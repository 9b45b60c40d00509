import type { Backend, Trace } from '../http/api.js'
import type { Body } from '../http/body.js'
import type { Reply } from '../http/reply.js'
import type { RawRequest } from '../http/request.js'
import type { Difference } from './profiles/differences.js'
import type { Profile, Success } from './profiles/profile.js'

export interface Call {
  readonly backend: Backend
  readonly profile: Profile
  readonly request: RawRequest
  readonly body: Body
  readonly query: URLSearchParams
  /** The decoded path after the route's prefix. */
  readonly rest: string
  /** What links start with. */
  readonly origin: string
  /** On a route that needs no token, `public`. */
  readonly caller: string
  readonly trace: Trace<Difference>
}

export type Handler = (call: Call) => Success | Reply
