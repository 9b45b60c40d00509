import type { Backend, Trace } from '../http/api.js'
import type { Body } from '../http/body.js'
import type { QueryParameters, QueryReader } from '../http/operation.js'
import type { RawRequest } from '../http/request.js'
import type { operations } from './generated.js'
import type { OperationId } from './operations.js'
import type { Difference } from './profiles/differences.js'
import type { Profile } from './profiles/profile.js'

/** A request as a handler sees it. It can read only the query parameters that are named. */
export interface Call<InQuery extends string = never> {
  readonly backend: Backend
  readonly profile: Profile
  readonly request: RawRequest
  readonly body: Body
  /** The path parameters, decoded. One handler often serves the forms with and without them. */
  readonly params: { systemId?: string; path?: string; username?: string }
  readonly query: QueryReader<InQuery>
  /** What links start with. */
  readonly origin: string
  /** On a route that needs no token, `public`. */
  readonly caller: string
  readonly trace: Trace<Difference>
}

/** A call with the query parameters that the spec gives an operation. */
export type CallOf<Id extends OperationId> = Call<keyof QueryParameters<operations[Id]> & string>
