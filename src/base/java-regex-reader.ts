import {
  escapedSet,
  type InlineFlags,
  propertySet,
  RegexError,
  rangeSet,
} from './java-regex-sets.js'

const CONTROLS: Record<string, number> = { a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 }
const SURROGATE_PAIR = /u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y

/** Reads a Java regular expression piece by piece, and its characters and classes whole. */
export class RegexReader {
  flags: InlineFlags = ''
  private index = 0
  private readonly source: string

  constructor(expression: string) {
    this.source = withoutQuotes(expression)
  }

  /** Passes over the token, which must be sticky, if it comes next. */
  take(token: RegExp): RegExpExecArray | null {
    if (this.flags.includes('x')) this.takeAdjacent(/(?:[ \t-\r]|#.*)+/y)
    return this.takeAdjacent(token)
  }

  private takeAdjacent(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.index
    const found = token.exec(this.source)
    if (found) this.index = token.lastIndex
    return found
  }

  /** A class, a named set or one character, as JavaScript source. */
  set(): string {
    const set = this.namedSetOrClass()
    if (set) return set
    const character = this.character()
    return rangeSet(character, character, this.flags)
  }

  private namedSetOrClass(): string | undefined {
    const opening = this.take(/\[(\^?)/y)
    if (opening) return `[${opening[1]}${this.restOfClass()}]`
    const letter = this.take(/\\([dhsvw])/iy)?.[1]
    if (letter) return escapedSet(letter, this.flags)
    const property = this.take(/\\([pP])(?:\{([^}]*)\}|(\w))/y)
    if (!property) return undefined
    const set = propertySet(property[2] ?? property[3] ?? '', this.flags)
    return property[1] === 'P' ? `[^${set}]` : set
  }

  private restOfClass(): string {
    const operands: string[] = []
    do {
      if (this.take(operands.length > 0 ? /[&\]]/y : /&&/y)) {
        throw new RegexError('the mock needs a set on each side of &&')
      }
      // The first member may be a "]".
      let members = this.member()
      while (!this.take(/(?=\]|&&)/y)) members += this.member()
      operands.push(`[${members}]`)
    } while (this.take(/&&/y))
    this.take(/\]/y)
    return `[${operands.join('&&')}]`
  }

  private member(): string {
    const set = this.namedSetOrClass()
    if (set) return set
    const first = this.character()
    const last = this.take(/-(?![[\]])/y) ? this.character() : first
    if (last < first) throw new RegexError('a range of characters runs backwards')
    return rangeSet(first, last, this.flags)
  }

  private character(): number {
    const character = this.take(/./suy)?.[0]
    if (!character) throw new RegexError('a [ is not closed')
    return character === '\\' ? this.escapedCharacter() : codeOf(character)
  }

  private escapedCharacter(): number {
    const halves = this.takeAdjacent(SURROGATE_PAIR)?.slice(1)
    if (halves) return codeOf(String.fromCharCode(...halves.map((half) => parseInt(half, 16))))
    const hex = this.takeAdjacent(
      /x[\da-fA-F]{2}|u[\da-fA-F]{4}|x\{0*(10|[\da-fA-F])?[\da-fA-F]{1,4}\}/y,
    )
    if (hex) return parseInt(hex[0].replace(/^[xu]\{?/, ''), 16)
    const octal = this.takeAdjacent(/0([0-3][0-7]{2}|[0-7]{1,2})/y)
    if (octal) return parseInt(octal[0], 8)
    const control = this.takeAdjacent(/c(.)/suy)?.[1]
    if (control) return codeOf(control) ^ 64

    const sign = this.takeAdjacent(/./suy)?.[0]
    if (!sign) throw new RegexError('it ends in a backslash')
    if (!/[a-zA-Z\d]/.test(sign)) return codeOf(sign)
    if ('NX'.includes(sign)) throw new RegexError(`the mock lacks \\${sign}`)
    const code = CONTROLS[sign]
    if (code) return code
    throw new RegexError(`the escape \\${sign} is unknown, incomplete or out of place`)
  }
}

/** Spells out what stands between `\Q` and `\E`, as Java does before all else. */
function withoutQuotes(expression: string): string {
  const spell = (character: string): string => `\\x{${codeOf(character).toString(16)}}`
  return expression.replace(
    /\\Q(.*?)(?:\\E|$)|\\./gs,
    (whole, quoted?: string) => quoted?.replace(/./gsu, spell) ?? whole,
  )
}

function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0
}
