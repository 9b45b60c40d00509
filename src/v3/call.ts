import { sum } from '../base/values.js'
import { type Backend, type Trace, warn } from '../http/api.js'
import type { Body } from '../http/body.js'
import type { Reply } from '../http/reply.js'
import type { RawRequest } from '../http/request.js'
import { type RowChange, Rows } from '../model/rows.js'
import { rowWeight } from '../model/weight.js'
import type { System } from '../model/world.js'
import type { Signer } from './signer.js'
import type { Surprise } from './surprises.js'

export interface Call {
  readonly backend: Backend
  readonly request: RawRequest
  readonly body: Body
  readonly query: URLSearchParams
  /** What the route's pattern captured, decoded. As a rule, a system's id comes first. */
  readonly params: readonly string[]
  /** On a route that needs no token, empty. */
  readonly caller: string
  readonly isStale: boolean
  readonly signer: Signer
  readonly trace: Trace<Surprise>
}

export type Handler = (call: Call) => Reply | Promise<Reply>

export function warnIf(call: Call, surprise: Surprise, changesOutcome: unknown): void {
  if (changesOutcome) warn(call, [surprise])
}

export function baseUrlOf({ publicUrl }: Backend, request: RawRequest): string {
  return publicUrl ?? request.origin
}

/** Stores those of the changes that change anything, and gives them. */
export function changeRows(
  { backend, trace }: Call,
  system: System,
  change: RowChange,
): Required<RowChange> {
  const rows = backend.store.rows(system)
  const remove = (change.remove ?? []).filter((row) => rows.has(row))
  const after = new Rows(rows).change({ remove })
  const add = (change.add ?? []).filter((row) => !after.has(row))
  if (remove.length + add.length > 0) {
    backend.checkRoom({ rows: add.length - remove.length, weight: sum(add, rowWeight) })
    backend.store.changeRows(system, { remove, add })
    backend.journal.recordRemovals(system.id, remove)
    trace.changed = true
  }
  return { remove, add }
}
