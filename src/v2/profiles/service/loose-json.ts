import { JsonError, parseJson, TOO_DEEP } from '../../../base/json.js'

/** The service also takes comments, single quotes and bare keys. */
export function parseLoosely(text: string): unknown {
  try {
    return parseJson(text)
  } catch (strictError) {
    if (!(strictError instanceof JsonError)) throw strictError
    const strict = text.replace(COMMENTS, blankOut).replace(TOKENS, strictToken)
    try {
      return parseJson(strict)
    } catch (error) {
      // Its position is in the text that was sent.
      throw error instanceof JsonError && error.problem === TOO_DEEP ? error : strictError
    }
  }
}

// A JSON5 parser would add a tenth to the browser bundle. Each pattern also takes a text that is
// never closed, so that none is scanned twice.
const TEXT = /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?/.source
const COMMENTS = new RegExp(String.raw`${TEXT}|\/\/[^\r\n]*|\/\*.*?(?:\*\/|$)`, 'gs')
const TOKENS = new RegExp(String.raw`${TEXT}|[\p{L}\p{N}_$]+(\s*:)?|,(?=\s*[}\]])`, 'gsu')

function blankOut(token: string): string {
  return /^\/(\/|\*.*\*\/$)/s.test(token) ? ' ' : token
}

function strictToken(token: string, colon: string | undefined): string {
  if (colon) return `"${token.slice(0, -colon.length)}":`
  if (!/^["']/.test(token)) return token === ',' ? '' : token
  const unescaped: Record<string, string> = {
    "\\'": "'",
    '"': token[0] === '"' ? '"' : '\\"',
    "'": token[0] === '"' ? "'" : '"',
  }
  return token.replace(/\\.|["']/gs, (found) => unescaped[found] ?? found)
}
