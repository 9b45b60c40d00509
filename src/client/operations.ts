import type { Content } from '../http/multipart.js'
import type { OperationInfo, PathParameters, QueryParameters } from '../http/operation.js'
import { requestFor } from '../http/operation.js'
import type { CallOptions } from './options.js'
import type { ClientRequest, Transport } from './transport.js'

interface AnyInput extends CallOptions {
  params?: object
  query?: object
  headers?: Record<string, string>
  json?: unknown
  content?: Content
}

type PathInput<Operation> = Operation extends { parameters: { path: object } }
  ? { params: PathParameters<Operation> }
  : { params?: never }

type BodyInput<Operation> = Operation extends { requestBody?: never }
  ? { json?: never; content?: never }
  : Operation extends { requestBody?: { content: { 'application/json': infer Json } } }
    ? { json: Json }
    : { content: Content }

/** The parameters and the body that the spec gives an operation. */
type Input<Operation> = AnyInput &
  PathInput<Operation> &
  BodyInput<Operation> & { query?: QueryParameters<Operation> }

/** Taking the envelope off turns a null result into none. */
type ResultIn<Answer> = Answer extends { result: infer Result }
  ? Result extends null
    ? undefined
    : Result
  : undefined

/**
 * Calls an API by the ids of its operations.
 * @typeParam Answers For each operation, what a success is.
 */
export interface BoundApi<Operations, Answers extends Record<keyof Operations, unknown>> {
  /** The result, once it is known to have this shape, which must be one that the spec allows. */
  call<Id extends keyof Operations, Result extends ResultIn<Answers[Id]>>(
    id: Id,
    input: Input<Operations[Id]>,
    isExpected: (result: unknown) => result is Result,
  ): Promise<Result>
  download<Id extends keyof Operations>(id: Id, input: Input<Operations[Id]>): Promise<Blob>
}

export function bindOperations<Operations, Answers extends Record<keyof Operations, unknown>>(
  table: Record<keyof Operations, OperationInfo>,
  transport: Transport,
): BoundApi<Operations, Answers> {
  function requestOf(id: keyof Operations, input: AnyInput): ClientRequest {
    const { params = {}, query, headers, json, content, signal } = input
    const operation = table[id]
    const { needsToken } = operation
    return { ...requestFor(operation, params, query), headers, json, content, signal, needsToken }
  }
  return {
    call: (id, input, isExpected) => transport.result(requestOf(id, input), isExpected),
    download: (id, input) => transport.blob(requestOf(id, input)),
  }
}
