import type { OkStatus, ResponseObjectMap } from 'openapi-typescript-helpers'
import { encodePath, encodeSegment, withQuery } from '../base/url.js'

// What binds code to a spec. `Operation` is always an entry of a generated `operations` type.

/** An entry of a generated `OPERATIONS` table. */
export interface OperationInfo<Path extends string = string> {
  readonly method: string
  /** A template, such as `/profiles/v2/{username}`. */
  readonly path: Path
  readonly tag: string
  readonly needsToken: boolean
  /** The media types of the body. */
  readonly consumes: readonly string[]
}

type NoParameters = Record<never, never>

export type PathParameters<Operation> = Operation extends { parameters: { path: infer Path } }
  ? Path
  : NoParameters

export type QueryParameters<Operation> = Operation extends { parameters: { query?: never } }
  ? NoParameters
  : Operation extends { parameters: { query?: infer Query } }
    ? Query
    : never

export type SuccessStatus<Operation> = keyof ResponseObjectMap<Operation> & OkStatus

/** The JSON that goes with a status. It is `undefined` for no body, and `Blob` for any other. */
export type ResponseBody<Operation, Status> = ResponseObjectMap<Operation>[Status &
  keyof ResponseObjectMap<Operation>] extends infer Response
  ? Response extends { content: { 'application/json': infer Json } }
    ? Json
    : Response extends { content: object }
      ? Blob
      : undefined
  : never

/** A request's query, from which only the parameters with these names can be read. */
export interface QueryReader<Name extends string> {
  readonly get: (name: Name) => string | null
}

/** The names in the braces of a path template. */
type NamesIn<Path extends string> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | NamesIn<Rest>
  : never

/**
 * An operation's path with its braces filled in and encoded. `path` keeps its slashes.
 * @example
 * fillPath(OPERATIONS.listFiles, { systemId: 'lab', path: '/a b' }) // '/v3/files/ops/lab/a%20b'
 */
export function fillPath<Path extends string>(
  operation: { readonly path: Path },
  parameters: Record<NamesIn<Path>, string>,
): string {
  const values: Partial<Record<string, string>> = parameters
  return operation.path.replace(/{(\w+)}/g, (_braces, name: string) => {
    const value = values[name] ?? ''
    return name === 'path' ? encodePath(value.replace(/^\//, '')) : encodeSegment(value)
  })
}

/** The method, and the path with its query, of a request for an operation. */
export function requestFor<Path extends string>(
  operation: OperationInfo<Path>,
  parameters: Record<NamesIn<Path>, string>,
  query?: object,
): { method: string; target: string } {
  return { method: operation.method, target: withQuery(fillPath(operation, parameters), query) }
}

/** The part of an operation's path before its first parameter. */
export function pathPrefix({ path }: Pick<OperationInfo, 'path'>): string {
  return path.replace(/{.*/, '')
}
