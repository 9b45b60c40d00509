import { clip, isRecord, messageOf } from '../base/values.js'

/** The server refused a request, or gave an answer that is not the API's. */
export class TapisError extends Error {
  override name = 'TapisError'

  constructor(
    readonly status: number,
    message: string,
    readonly body?: unknown,
  ) {
    super(message)
  }
}

/** No answer came. */
export class ConnectionError extends Error {
  override name = 'ConnectionError'

  constructor(url: string, cause: unknown) {
    const reason = cause instanceof Error && cause.cause ? cause.cause : cause
    const detail = messageOf(reason) || (isRecord(reason) ? String(reason.code) : '')
    super(`Could not reach ${url}: ${detail}`, { cause })
  }
}

/** The message in an error body, be it the service's or the gateway's. */
export function serverMessage(body: unknown): string | undefined {
  const source = isRecord(body) && isRecord(body.fault) ? body.fault : body
  if (isRecord(source)) return typeof source.message === 'string' ? source.message : undefined
  return typeof body === 'string' && body !== '' ? clip(body.trim(), 200) : undefined
}
