import { type Bytes, decodeExactly, readBounded } from '../base/bytes.js'
import { JsonError } from '../base/json.js'
import { Refusal } from '../base/refusal.js'
import { isRecord, quote } from '../base/values.js'

export type Fields = ReadonlyMap<string, unknown>

export const MULTIPART = 'multipart/form-data'
export const FORM = 'application/x-www-form-urlencoded'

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

export function firstValues(entries: Iterable<[string, unknown]>): Fields {
  return new Map([...entries].reverse())
}
