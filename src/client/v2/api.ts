import type { Target } from '../../model/address.js'
import { toAddress } from '../../model/address.js'
import { OPERATIONS, type operations } from '../../v2/generated.js'
import type { OperationId, SuccessOf } from '../../v2/operations.js'
import type { BoundApi } from '../operations.js'
import { bindOperations } from '../operations.js'
import type { CallOptions } from '../options.js'
import type { Transport } from '../transport.js'

type Successes = { [Id in OperationId]: SuccessOf<Id> }
export type V2Api = BoundApi<operations, Successes>

export function bindV2(transport: Transport): V2Api {
  return bindOperations<operations, Successes>(OPERATIONS, transport)
}

/** The input of a call that is about one item. */
export function onItem(
  target: Target,
  options?: CallOptions,
): CallOptions & { params: { systemId: string; path: string } } {
  const { system, path } = toAddress(target)
  return { params: { systemId: system, path }, signal: options?.signal }
}
