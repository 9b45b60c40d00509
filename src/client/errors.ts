import { brand } from '../base/brand.js'
import { clip, isRecord, messageOf } from '../base/values.js'

/** The server refused a request, or gave an answer that is not the API's. */
export class TapisError extends Error {
  static {
    brand(TapisError, 'TapisError')
  }
  override name = 'TapisError'

  constructor(
    readonly status: number,
    message: string,
    readonly body?: unknown,
    /** The seconds to wait, if the answer had a `Retry-After` header. */
    readonly retryAfter?: number,
  ) {
    super(message)
  }
}

/** No answer came, or it was cut short. */
export class ConnectionError extends Error {
  static {
    brand(ConnectionError, 'ConnectionError')
  }
  override name = 'ConnectionError'

  constructor(url: string, cause: unknown) {
    // fetch says only "fetch failed", and keeps the reason in the error's own cause.
    const reason = isRecord(cause) && cause.cause ? cause.cause : cause
    const detail = messageOf(reason) || (isRecord(reason) ? String(reason.code) : '')
    super(`Could not reach ${url}: ${detail}`, { cause })
  }
}

/** The message in an error body, be it the service's or the gateway's. */
export function serverMessage(body: unknown): string | undefined {
  if (isRecord(body)) {
    const { message } = isRecord(body.fault) ? body.fault : body
    return typeof message === 'string' ? message : undefined
  }
  return typeof body === 'string' && body !== '' ? clip(body.trim(), 200) : undefined
}

/** Gives a 403 or 404 as a value. */
export function orRefusal<T>(call: Promise<T>): Promise<T | TapisError> {
  return orErrorIf(call, (status) => status === 403 || status === 404)
}

/** Gives as a value any error that may be about one item alone, so that work on a tree can go on. */
export function orItemError<T>(call: Promise<T>): Promise<T | TapisError> {
  return orErrorIf(call, (status) => ![401, 429, 503].includes(status))
}

export async function orErrorIf<T>(
  call: Promise<T>,
  isExpected: (status: number) => boolean,
): Promise<T | TapisError> {
  try {
    return await call
  } catch (error) {
    if (error instanceof TapisError && isExpected(error.status)) return error
    throw error
  }
}
