import { someOf } from '../base/values.js'
import type { Backend, Trace } from '../http/api.js'
import { warn } from '../http/api.js'
import type { Body } from '../http/body.js'
import type { PathParameters, QueryParameters, QueryReader } from '../http/operation.js'
import type { RawRequest } from '../http/request.js'
import { isRedeemable, type Link } from '../model/link.js'
import { ROOT } from '../model/path.js'
import type { Row, RowChange } from '../model/rows.js'
import { v3Of } from '../model/v3-block.js'
import type { Credential, Item, System } from '../model/world.js'
import type { operations } from './generated.js'
import type { OperationId } from './operations.js'
import { mayUse, scopeOf, sees } from './rules/access.js'
import { isAwake } from './rules/links.js'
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
  const { store, clock } = call.backend
  const scope = scopeOf(store, system)
  const isAsleep = (link: Link): boolean => isRedeemable(link, clock.now()) && !isAwake(scope, link)
  const putsLinkToSleep = ({ kind, subject, username }: Row): boolean => {
    const covered = kind.startsWith('SYSTEM') ? ROOT : subject
    if (mayUse(scope, username, covered, 'READ')) return false
    return someOf(store.links().within(system.id, covered, username), isAsleep)
  }
  warnIf(call, 'V30', store.links().size > 0 && removed.some(putsLinkToSleep))
  const losers = new Set(removed.map(({ username }) => username))
  const isStranded = ({ username, isDynamic }: Credential): boolean =>
    isDynamic && losers.has(username) && !sees(scope, username)
  warnIf(call, 'V41', v3Of(system).credentials?.some(isStranded))
}

/** Warns if an item that moves or goes has links to it, or to anything below it. */
export function warnOfLinksTo(call: Call, { system, path }: Item): void {
  const { store, clock } = call.backend
  const isLive = (link: Link): boolean => isRedeemable(link, clock.now())
  warnIf(call, 'V31', someOf(store.links().within(system, path), isLive))
}
