import type { Difference } from '../v2/profiles/differences.js'
import type { Surprise } from '../v3/surprises.js'

/** The id of a surprise that the mock warns of. */
export type Warning = Difference | Surprise

/** Where a client's server is, and who the client is to it. */
export interface ClientOptions {
  /** In a page it may be relative, such as `/api`. */
  baseUrl: string
  /** A function is asked before each request, so that it can refresh the token. */
  token: string | (() => string | Promise<string>)
  /** By default, the global `fetch`. Pass `mock.fetch` to stay in process. */
  fetch?: (request: Request) => Promise<Response>
  /** Hears each surprise that the mock warns of. */
  onWarning?: (difference: Warning) => void
}

/** What every call takes. */
export interface CallOptions {
  /** Makes the call reject with the signal's reason. */
  signal?: AbortSignal
}

/** With a `limit`, a call gives that one page. Without it, the call gives all from `offset` on. */
export interface Page extends CallOptions {
  limit?: number
  offset?: number
}

/** What an upload can send. A text goes as UTF-8. */
export type FileContent = string | Blob | ArrayBuffer | ArrayBufferView<ArrayBuffer>
