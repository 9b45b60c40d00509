import type { Backend, Trace } from '../http/api.js'
import { warn } from '../http/api.js'
import type { Body } from '../http/body.js'
import type { PathParameters, QueryParameters, QueryReader } from '../http/operation.js'
import type { RawRequest } from '../http/request.js'
import type { Link } from '../model/link.js'
import { isWithin } from '../model/path.js'
import type { Row, RowChange } from '../model/rows.js'
import { v3Of } from '../model/v3-block.js'
import type { Credential, Item, System } from '../model/world.js'
import type { operations } from './generated.js'
import type { OperationId } from './operations.js'
import { scopeOf, sees } from './rules/access.js'
import { isAwake, liveLinksOn, pathOfLink } from './rules/links.js'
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
export function changeRows(call: Call, system: System, change: RowChange): Required<RowChange> {
  const { backend } = call
  const effect = backend.store.changeRows(system, change)
  backend.journal.recordRemovals(system.id, effect.remove)
  if (effect.remove.length > 0) warnOfWhatStays(call, system, effect.remove)
  return effect
}

/** Links and credentials outlive the rows that went. */
function warnOfWhatStays(call: Call, system: System, removed: readonly Row[]): void {
  const scope = scopeOf(call.backend.store, system)
  const losers = new Set(removed.map(({ username }) => username))
  const isAsleep = (link: Link): boolean => losers.has(link.owner) && !isAwake(scope, link)
  warnIf(call, 'V30', liveLinksOn(call.backend, system.id).some(isAsleep))
  const isStranded = ({ username, isDynamic }: Credential): boolean =>
    isDynamic && losers.has(username) && !sees(scope, username)
  warnIf(call, 'V41', v3Of(system).credentials?.some(isStranded))
}

/** Warns if an item that moves or goes has links to it, or to anything below it. */
export function warnOfLinksTo(call: Call, { system, path }: Item): void {
  const links = liveLinksOn(call.backend, system)
  warnIf(
    call,
    'V31',
    links.some((link) => isWithin(pathOfLink(link), path)),
  )
}
