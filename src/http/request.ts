import type { Bytes } from '../base/bytes.js'
import { Refusal } from '../base/refusal.js'

/**
 * A request as the core sees it. It is not a `Request`, because runtimes and simulated DOMs each
 * bring a different one, and because making one would take much of a server's time.
 */
export interface RawRequest {
  readonly method: string
  /** What links start with, unless the mock has a public URL. */
  readonly origin: string
  /** Still percent-encoded. */
  readonly path: string
  /** With its question mark, or empty. */
  readonly search: string
  readonly signal: AbortSignal | undefined
  /** @param name In lower case. */
  header(name: string): string | undefined
  /** Every header, for passing the request on. */
  headers(): [string, string][]
  /** The body, or nothing as soon as it is known to pass the limit. */
  read(limit: number): Promise<Bytes | undefined>
}

/** The entry for a method. HEAD is GET, and loses its body on the way out. */
export function handlerFor<Handler>(
  methods: Readonly<Record<string, Handler>>,
  method: string,
): Handler | undefined {
  const name = method === 'HEAD' ? 'GET' : method
  return Object.hasOwn(methods, name) ? methods[name] : undefined
}

export function wrongMethod(methods: object, method: string): Refusal {
  const names = Object.keys(methods)
  if (names.includes('GET')) names.push('HEAD')
  const allowed = names.join(', ')
  return new Refusal(405, `${method} is not allowed here. Use ${allowed}.`, { Allow: allowed })
}
