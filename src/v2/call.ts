import type { Backend, Trace } from '../http/api.js'
import type { Body } from '../http/body.js'
import type { PathParameters, QueryParameters, QueryReader } from '../http/operation.js'
import type { RawRequest } from '../http/request.js'
import type { operations } from './generated.js'
import type { OperationId } from './operations.js'
import type { Difference } from './profiles/differences.js'
import type { Profile } from './profiles/profile.js'

/** A request as a handler sees it. It can read only the path and query parameters that are named. */
export interface Call<InPath extends string = never, InQuery extends string = never> {
  readonly backend: Backend
  readonly profile: Profile
  readonly request: RawRequest
  readonly body: Body
  /** A path parameter, decoded. It is empty in the short form of a route that leaves it out. */
  readonly param: (name: InPath) => string
  readonly query: QueryReader<InQuery>
  /** What links start with. */
  readonly origin: string
  /** On a route that needs no token, `public`. */
  readonly caller: string
  readonly trace: Trace<Difference>
}

/** The short forms of routes, by the parameter that they leave out. Both forms share a handler. */
interface ShortForms {
  systemId: `${string}OnDefaultSystem`
  path: 'listRootPermissions' | 'grantRootPermission' | 'dropRootPermissions'
  username: 'setRole' | 'removeRoles'
}

type LeftOutOf<Id extends OperationId> = {
  [Name in keyof ShortForms]: Id extends ShortForms[Name] ? Name : never
}[keyof ShortForms]

/** A call with the parameters that the spec gives an operation. */
export type CallOf<Id extends OperationId> = Call<
  (keyof PathParameters<operations[Id]> & string) | LeftOutOf<Id>,
  keyof QueryParameters<operations[Id]> & string
>

export type PathCall = Call<'systemId' | 'path'>
