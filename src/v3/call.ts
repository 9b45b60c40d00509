import type { Backend, Trace } from '../http/api.js'
import { warn } from '../http/api.js'
import type { Body } from '../http/body.js'
import type { PathParameters, QueryParameters, QueryReader } from '../http/operation.js'
import type { RawRequest } from '../http/request.js'
import type { RowChange } from '../model/rows.js'
import type { System } from '../model/world.js'
import type { operations } from './generated.js'
import type { OperationId } from './operations.js'
import type { Signer } from './signer.js'
import type { Surprise } from './surprises.js'

/** A request as a handler sees it. It can read only the path and query parameters that are named. */
export interface Call<InPath extends string = never, InQuery extends string = never> {
  readonly backend: Backend
  readonly request: RawRequest
  readonly body: Body
  /** A path parameter, decoded. */
  readonly param: (name: InPath) => string
  readonly query: QueryReader<InQuery>
  /** On a route that needs no token, empty. */
  readonly caller: string
  readonly isStale: boolean
  readonly signer: Signer
  readonly trace: Trace<Surprise>
}

/** A call with the parameters that the spec gives an operation. */
export type CallOf<Id extends OperationId> = Call<
  keyof PathParameters<operations[Id]> & string,
  keyof QueryParameters<operations[Id]> & string
>

export type SystemCall = Call<'systemId'>
export type PathCall = Call<'systemId' | 'path'>

export function warnIf(call: Call, surprise: Surprise, applies: unknown): void {
  if (applies) warn(call, [surprise])
}

export function baseUrlOf({ publicUrl }: Backend, request: RawRequest): string {
  return publicUrl ?? request.origin
}

/** Stores a change, and gives the part of it that had an effect. */
export function changeRows(
  { backend }: Call,
  system: System,
  change: RowChange,
): Required<RowChange> {
  const effect = backend.store.changeRows(system, change)
  backend.journal.recordRemovals(system.id, effect.remove)
  return effect
}
