import { printParseErrorCode, visit } from 'jsonc-parser'
import { LIMITS } from './limits.js'
import { quote } from './values.js'

export class JsonError extends Error {
  constructor(
    readonly problem: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(`${problem} at line ${line}, column ${column}`)
  }
}

export const TOO_DEEP = `nesting goes beyond the limit of ${LIMITS.nesting} levels`

const EXPECTED: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  ColonExpected: 'a colon (":") was expected',
  CommaExpected: 'a comma was expected',
  CloseBraceExpected: 'a closing "}" was expected',
  CloseBracketExpected: 'a closing "]" was expected',
  PropertyNameExpected: 'a key in double quotes was expected',
  ValueExpected: 'a value was expected',
  EndOfFileExpected: 'the text should have ended',
  InvalidCommentToken: 'a comment is not allowed',
  InvalidEscapeCharacter: 'a backslash starts no valid escape',
  UnexpectedEndOfString: 'a closing quote was expected',
}

/**
 * Parses JSON within the limits, with errors that read the same in every JavaScript engine.
 * A hand-written file may also hold comments and trailing commas, but no key twice.
 */
export function parseJson(
  text: string,
  { handWritten = false, maxValues = Infinity } = {},
): unknown {
  /** The comments and trailing commas, which are cut out before the value is built. */
  const extras: { offset: number; length: number }[] = []
  const keysOfOpenValues: Set<string>[] = []
  let danglingComma: number | undefined
  let values = 0

  const countValue = (line: number, column: number): void => {
    danglingComma = undefined
    values++
    if (values <= maxValues) return
    throw new JsonError(`the limit of ${maxValues} values is passed`, line + 1, column + 1)
  }
  const open = (_offset: number, _length: number, line: number, column: number): void => {
    countValue(line, column)
    keysOfOpenValues.push(new Set())
    if (keysOfOpenValues.length > LIMITS.nesting) {
      throw new JsonError(TOO_DEEP, line + 1, column + 1)
    }
  }
  const close = (): void => {
    keysOfOpenValues.pop()
    if (danglingComma !== undefined) extras.push({ offset: danglingComma, length: 1 })
    danglingComma = undefined
  }

  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onLiteralValue: (_value, _offset, _length, line, column) => countValue(line, column),
      onComment: (offset, length) => extras.push({ offset, length }),
      onSeparator(separator, offset) {
        if (separator === ',') danglingComma = offset
      },
      onObjectProperty(key, _offset, _length, line, column) {
        const keys = keysOfOpenValues.at(-1)
        if (handWritten && keys?.has(key)) {
          throw new JsonError(`the key ${quote(key)} is given twice`, line + 1, column + 1)
        }
        keys?.add(key)
      },
      onError(code, _offset, _length, line, column) {
        const problem = EXPECTED[printParseErrorCode(code)] ?? 'unexpected text was found'
        throw new JsonError(problem, line + 1, column + 1)
      },
    },
    { disallowComments: !handWritten, allowTrailingComma: handWritten },
  )

  // The built-in parser builds the value, because it keeps a key named `__proto__`.
  let plain = ''
  let from = 0
  for (const { offset, length } of extras.sort((a, b) => a.offset - b.offset)) {
    plain += text.slice(from, offset)
    from = offset + length
  }
  return JSON.parse(plain + text.slice(from))
}

/** The nesting check, for a value that another parser has built. */
export function isTooDeep(value: unknown, levels: number = LIMITS.nesting): boolean {
  if (typeof value !== 'object' || value === null) return false
  return levels === 0 || Object.values(value).some((inner) => isTooDeep(inner, levels - 1))
}

/** The value of a JSON text, or else the text itself. */
export function parseOrKeep(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/** Not `structuredClone`, which jsdom lacks. */
export function copyOfJson<T>(value: T): T {
  return JSON.parse(JSON.stringify(value))
}
