import { type Bytes, decodeExactly, readBounded } from '../base/bytes.js'
import { JsonError } from '../base/json.js'
import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { parseParams } from '../base/url.js'
import { isRecord, quote } from '../base/values.js'
import type { Call } from '../v2/call.js'

export type Fields = ReadonlyMap<string, unknown>

export const MULTIPART = 'multipart/form-data'
const FORM = 'application/x-www-form-urlencoded'

export function mediaTypeOf(request: Request): string {
  return request.headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() ?? ''
}

export async function readBody(request: Request, limit: number, slack?: number): Promise<Bytes> {
  try {
    return await readBounded(request, limit, slack)
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(400, 'The body was cut short.')
  }
}

export function bodyText(bytes: Bytes): string {
  const text = decodeExactly(bytes)
  if (text === undefined) throw new Refusal(400, 'The body is not valid UTF-8.')
  return text.replace(/^\uFEFF/, '')
}

/** The fields of a small body, be it JSON, a form or multipart. */
export async function readFields({ request, backend, trace }: Call): Promise<Fields> {
  const bytes = await readBody(request, LIMITS.bodyBytes)
  const type = mediaTypeOf(request)
  if (bytes.length === 0) return new Map()
  if (type === MULTIPART) return parseMultipart(request, bytes)

  const text = bodyText(bytes)
  trace.body = text
  if (type === FORM) {
    backend.profile.checkForm?.(text)
    return firstValues(parseParams(text, 'the form'))
  }
  if (/[/+]json$/.test(type)) {
    return new Map(Object.entries(jsonObject(text, backend.profile.parseJson)))
  }
  const found = type
    ? `The Content-Type header says ${quote(type)}`
    : 'There is no Content-Type header'
  throw new Refusal(400, `${found}. Send application/json, ${FORM} or ${MULTIPART}.`)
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

export async function parseMultipart(request: Request, bytes: Bytes): Promise<Fields> {
  const headers = { 'Content-Type': request.headers.get('content-type') ?? '' }
  try {
    return firstValues(await new Response(bytes, { headers }).formData())
  } catch {
    throw new Refusal(400, 'The multipart body is malformed, or its boundary does not match.')
  }
}

function firstValues(entries: Iterable<[string, unknown]>): Fields {
  return new Map([...entries].reverse())
}

export function textField(fields: Fields, name: string): string | undefined {
  const value = fields.get(name) ?? undefined
  if (value === undefined || typeof value === 'string') return value
  throw new Refusal(400, `"${name}" must be a string, but is ${quote(value)}.`)
}

export function flagField(source: Pick<Fields, 'get'>, name: string): boolean | undefined {
  const value = source.get(name) ?? undefined
  if (value === undefined || typeof value === 'boolean') return value
  if (typeof value === 'string' && /^(true|false)$/i.test(value)) return /^t/i.test(value)
  throw new Refusal(400, `"${name}" must be true or false, but is ${quote(value)}.`)
}
