import JSON5 from 'json5'
import { isTooDeep, JsonError, parseJson, TOO_DEEP } from '../../../base/json.js'
import { unicodeEscape } from '../../../base/terminal.js'

/** The service also takes comments, single quotes and bare keys. */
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
    return JSON5.parse(text.replace(/[\u2028\u2029]/g, unicodeEscape))
  } catch {
    return undefined
  }
}
