import { type Bytes, decodeExactly, tooLarge } from '../base/bytes.js'
import { JsonError } from '../base/json.js'
import { Refusal } from '../base/refusal.js'
import { isRecord, quote } from '../base/values.js'
import type { RawRequest } from './request.js'

export const FORM = 'application/x-www-form-urlencoded'

/** Gives a body that has been read, or throws why it could not be. */
export type Body = () => Bytes

export function mediaTypeOf(request: RawRequest): string {
  return request.header('content-type')?.split(';')[0]?.trim().toLowerCase() ?? ''
}

/**
 * Reads a body before its route runs, so that the route's checks and changes are one atomic step.
 * A refusal waits until the route asks, since an API has its own order of checks.
 * @param slack Room for framing around the part that the limit is about.
 */
export async function readAhead(request: RawRequest, limit: number, slack = 0): Promise<Body> {
  const encoding = request.header('content-encoding')
  if (encoding && !/^identity$/i.test(encoding)) {
    const message = `The mock does not read the Content-Encoding ${quote(encoding)}. Send the body uncompressed.`
    return refusedBody(new Refusal(415, message, { 'Accept-Encoding': 'identity' }))
  }
  try {
    const bytes = await request.read(limit + slack)
    return bytes ? () => bytes : refusedBody(tooLarge(limit))
  } catch {
    return refusedBody(new Refusal(400, 'The body was cut short.'))
  }
}

function refusedBody(refusal: Refusal): Body {
  return () => {
    throw refusal
  }
}

export function bodyText(bytes: Bytes): string {
  const text = decodeExactly(bytes)
  if (text === undefined) throw new Refusal(400, 'The body is not valid UTF-8.')
  return text.replace(/^\uFEFF/, '')
}

export function jsonObject(
  text: string,
  parse: (text: string) => unknown,
): Record<string, unknown> {
  try {
    const value = parse(text)
    if (isRecord(value)) return value
    const found = Array.isArray(value) ? 'an array' : quote(value)
    throw new Refusal(400, `The body must be a JSON object, but is ${found}.`)
  } catch (error) {
    if (!(error instanceof JsonError)) throw error
    throw new Refusal(400, `Invalid JSON found. In the body, ${error.message}.`)
  }
}

export function isJson(mediaType: string): boolean {
  return /[/+]json$/.test(mediaType)
}
