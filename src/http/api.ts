import type { Refusal } from '../base/refusal.js'
import type { Address } from '../model/address.js'
import type { FileState } from '../model/edits.js'
import type { Item, System } from '../model/world.js'
import type { Body } from './body.js'
import type { Explanation } from './explanation.js'
import type { Reply } from './reply.js'
import type { RawRequest } from './request.js'
import type { Identity, Tokens } from './tokens.js'

/** All that the mock knows of an API. `Warning` is the ids of the API's documented surprises. */
export interface Api<Warning extends string> {
  readonly name: 'v2' | 'v3'
  /** The paths that are the API's, whether or not it has the route. */
  readonly prefixes: readonly string[]
  tokenOf(request: RawRequest): string | undefined
  /** Whether a text that is no user's token may be one that the API gave out. */
  hasIssued(token: string, tokens: Tokens): boolean
  identify(backend: Backend, token: string | undefined): Identity | Promise<Identity>
  /** The namespace in which the API gave out this token. */
  issuerOf(token: string, tokens: Tokens): string | undefined
  /** For a request that can name no namespace, such as a link's, a test for the one that it is for. */
  homeTest?(request: RawRequest): ((backend: Backend) => boolean) | undefined
  /** Whether the body may be as large as a file. */
  isUpload(request: RawRequest): boolean
  /** Loads any rarely used code that this body needs, since `answer` cannot wait for it. */
  prepare?(request: RawRequest, body: Body): Promise<void>
  /** Runs in a transaction, so it makes its changes before it first awaits. It may throw a `Refusal`. */
  answer(backend: Backend, incoming: Incoming<Warning>): Reply | Promise<Reply>
  /** An error in the API's own form, and as the request's query asks for it if that is given. */
  refuse(refusal: Refusal, request?: RawRequest): Reply
  refuseExpiredToken(request: RawRequest): Reply
  explain(backend: Backend, system: System, path: string, username: string): Explanation<Warning>
  /** Everyone's access to an item, for the console. */
  view(backend: Backend, system: System, item: Item): object
}

/** The namespace that a request works in, whoever is calling. */
export interface Backend extends FileState {
  readonly tokens: Tokens
  readonly namespace: string
  readonly publicUrl: string | undefined
}

export interface Incoming<Warning extends string> {
  readonly request: RawRequest
  readonly body: Body
  readonly identity: Identity
  /** Whether a fault rule has this request judged by a cache that is up to a minute old. */
  readonly isStale: boolean
  readonly trace: Trace<Warning>
}

/** What a route learns along the way, for the request log and the faults. */
export interface Trace<Warning extends string = string> {
  warnings: Warning[]
  body?: string
  /** The item whose access was judged last. */
  item?: Address
  /** The name of an uploaded file, where the request's path does not give it. */
  fileName?: string
  isStubbed?: boolean
  grantedRecursively?: boolean
}

export function warn<Warning extends string>(
  { trace }: { trace: Trace<Warning> },
  warnings: readonly Warning[] = [],
): void {
  for (const id of warnings) {
    if (!trace.warnings.includes(id)) trace.warnings.push(id)
  }
}
