import type { ResponseBody, SuccessStatus } from '../http/operation.js'
import type { Reply } from '../http/reply.js'
import type { operations } from './generated.js'

export type OperationId = keyof operations

/** A success, before it is put in its envelope. */
export interface Success<Result = unknown, Status = number> {
  status: Status
  /** Starts with the service's code. */
  message: string
  result: Result
  metadata: object | null
}

type SuccessWith<Body, Status> = Body extends { result: infer Result }
  ? Success<Result, Status>
  : Reply

/** What the spec allows as the success of an operation. One that is not JSON is a whole `Reply`. */
export type SuccessOf<Id extends OperationId> = 302 extends keyof operations[Id]['responses']
  ? Reply
  : Successes<Id>

type Successes<Id extends OperationId> = {
  [Status in SuccessStatus<operations[Id]>]: SuccessWith<
    ResponseBody<operations[Id], Status>,
    Status
  >
}[SuccessStatus<operations[Id]>]
