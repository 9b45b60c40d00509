import type JSON5 from 'json5'
import { isTooDeep, JsonError, parseJson, parseOrKeep, TOO_DEEP } from '../../../base/json.js'
import { unicodeEscape } from '../../../base/terminal.js'
import { isRecord } from '../../../base/values.js'

let json5: typeof JSON5 | undefined

/** Loads json5 if this text needs it. Few do, and it would be a sixth of a page's bundle. */
export async function prepareToParse(text: string): Promise<void> {
  if (json5 || isRecord(parseOrKeep(text))) return
  json5 = (await import('json5')).default
}

/** The service also takes comments, single quotes and bare keys. Call `prepareToParse` first. */
export function parseLenientJson(text: string): unknown {
  try {
    return parseJson(text)
  } catch (strictError) {
    if (!(strictError instanceof JsonError)) throw strictError
    const value = tryJson5(text)
    // The strict error reads the same in every engine, and has a position.
    if (value === undefined) throw strictError
    if (isTooDeep(value)) throw new JsonError(TOO_DEEP, strictError.line, strictError.column)
    return value
  }
}

function tryJson5(text: string): unknown {
  try {
    // json5 prints a warning to the console when it meets one of these unescaped.
    return json5?.parse(text.replace(/[\u2028\u2029]/g, unicodeEscape))
  } catch {
    return undefined
  }
}
