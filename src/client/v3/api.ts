import { OPERATIONS, type operations } from '../../v3/generated.js'
import type { OperationId, SuccessOf } from '../../v3/operations.js'
import type { BoundApi } from '../operations.js'
import { bindOperations } from '../operations.js'
import type { Transport } from '../transport.js'

type Successes = { [Id in OperationId]: SuccessOf<Id> }
export type V3Api = BoundApi<operations, Successes>

export function bindV3(transport: Transport): V3Api {
  return bindOperations<operations, Successes>(OPERATIONS, transport)
}
