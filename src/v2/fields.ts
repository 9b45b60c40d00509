import { Refusal } from '../base/refusal.js'
import { parseParams } from '../base/url.js'
import { isRecord, quote } from '../base/values.js'
import type { Body } from '../http/body.js'
import { bodyText, FORM, isJson, jsonObject, mediaTypeOf } from '../http/body.js'
import { MULTIPART, type Part, parseMultipart } from '../http/multipart.js'
import type { RawRequest } from '../http/request.js'
import { usernameProblem } from '../model/world.js'
import type { Call } from './call.js'
import type { Profile } from './profiles/profile.js'

export const UPLOAD_FIELD = 'fileToUpload'

export type Fields = ReadonlyMap<string, unknown>

/** The fields of a body, be it JSON, a form or multipart. */
export function readFields({ request, body, profile, trace }: Call): Fields {
  const bytes = body()
  const type = mediaTypeOf(request)
  if (bytes.length === 0) return new Map()
  if (type === MULTIPART) {
    const parts = parseMultipart(request.header('content-type') ?? '', bytes)
    return firstValues(parts.map((part) => [part.name, valueOfPart(part)]))
  }

  const text = bodyText(bytes)
  trace.body = text
  if (type === FORM || (type === '' && profile.takesUntypedForm)) {
    profile.checkForm?.(text)
    return firstValues(parseParams(text, 'the form'))
  }
  if (isJson(type)) {
    return new Map(Object.entries(jsonObject(text, profile.parseJson)))
  }
  const found = type
    ? `The Content-Type header says ${quote(type)}`
    : 'There is no Content-Type header'
  throw new Refusal(400, `${found}. Send application/json, ${FORM} or ${MULTIPART}.`)
}

function valueOfPart(part: Part): Part | string {
  const isText = part.filename === undefined && part.name !== UPLOAD_FIELD
  return isText ? bodyText(part.content) : part
}

export function textField(fields: Fields, name: string): string | undefined {
  const value = fields.get(name) ?? undefined
  if (value === undefined || typeof value === 'string') return value
  throw new Refusal(400, `"${name}" must be a string, but is ${quote(value)}.`)
}

export function flagField<Name extends string>(
  source: { get: (name: Name) => unknown },
  name: NoInfer<Name>,
): boolean | undefined {
  const value = source.get(name) ?? undefined
  if (value === undefined || typeof value === 'boolean') return value
  if (typeof value === 'string' && /^(true|false)$/i.test(value))
    return value.toLowerCase() === 'true'
  throw new Refusal(400, `"${name}" must be true or false, but is ${quote(value)}.`)
}

export function isFile(value: unknown): value is Part {
  return isRecord(value) && ArrayBuffer.isView(value.content)
}

/** Where a name is given twice, the first value counts. */
function firstValues(entries: Iterable<[string, unknown]>): Fields {
  return new Map([...entries].reverse())
}

export function checkUsername(username: string): void {
  const problem = usernameProblem(username)
  if (problem) throw new Refusal(400, `The username ${quote(username)} ${problem}.`)
}

/** Loads what the profile needs to read this body. */
export async function prepareFields(
  profile: Profile,
  request: RawRequest,
  body: Body,
): Promise<void> {
  if (!profile.prepareToParse || !isJson(mediaTypeOf(request))) return
  try {
    await profile.prepareToParse(bodyText(body()))
  } catch (error) {
    // The route refuses a bad body itself, in its own order of checks.
    if (!(error instanceof Refusal)) throw error
  }
}
