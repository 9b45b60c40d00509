import type { ResponseBody, SuccessStatus } from '../http/operation.js'
import type { Reply } from '../http/reply.js'
import type { components, operations } from './generated.js'

export type OperationId = keyof operations

/** A success, before it is given a profile's outer form. */
export interface Success {
  status: number
  result?: unknown
  message?: string
}

type Schemas = components['schemas']

/** Of a body's forms, leaves out those that rendering makes: the envelope, and what `filter` cuts. */
type Bare<Body> = Body extends Schemas['Envelope']
  ? never
  : Schemas['FilteredEntry'] extends Body
    ? never
    : Schemas['FilteredEntries'] extends Body
      ? never
      : Body

type SuccessWith<Body, Status> = [Body] extends [Blob]
  ? Reply
  : [Body] extends [Schemas['EmptyEnvelope'] | undefined]
    ? { status: Status; result?: undefined }
    : { status: Status; result: Bare<Body>; message?: string }

/** What the spec allows as the success of an operation. One that is not JSON is a whole `Reply`. */
export type SuccessOf<Id extends OperationId> = {
  [Status in SuccessStatus<operations[Id]>]: SuccessWith<
    ResponseBody<operations[Id], Status>,
    Status
  >
}[SuccessStatus<operations[Id]>]
