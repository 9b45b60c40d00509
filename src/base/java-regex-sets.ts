// The sets of characters and the positions that Java 17 names, as JavaScript source for the flag v.

/** Its message is the cause. */
export class RegexError extends Error {}

/** The letters of Java's inline flags that are on, such as `is`. */
export type InlineFlags = string

const raw = String.raw

const UNICODE_GRAPH = raw`[^\p{White_Space}\p{Cc}\p{Cs}\p{Cn}]`
const UNICODE_WORD = raw`[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]`

/** Each in ASCII, and then in Unicode. */
const POSIX = new Map<string, [string, string]>([
  ['Lower', ['[a-z]', raw`\p{Lowercase}`]],
  ['Upper', ['[A-Z]', raw`\p{Uppercase}`]],
  ['Alpha', ['[a-zA-Z]', raw`\p{Alphabetic}`]],
  ['Digit', [raw`\d`, raw`\p{Nd}`]],
  ['Alnum', [raw`[a-zA-Z\d]`, raw`[\p{Alphabetic}\p{Nd}]`]],
  ['Punct', [raw`[[!-~]--[a-zA-Z\d]]`, raw`\p{P}`]],
  ['Graph', ['[!-~]', UNICODE_GRAPH]],
  ['Print', ['[ -~]', raw`[${UNICODE_GRAPH}\p{Zs}]`]],
  ['Blank', [raw`[ \t]`, raw`[\p{Zs}\t]`]],
  ['Cntrl', [raw`[\x00-\x1f\x7f]`, raw`\p{Cc}`]],
  ['XDigit', [raw`[\da-fA-F]`, raw`[\p{Nd}\p{Hex_Digit}]`]],
  ['Space', [raw`[ \t-\r]`, raw`\p{White_Space}`]],
])

const OTHER_PROPERTIES = new Map([
  ['ASCII', raw`\p{ASCII}`],
  ['IsAlphabetic', raw`\p{Alphabetic}`],
  ['IsIdeographic', raw`\p{Ideographic}`],
  ['IsLetter', raw`\p{L}`],
  ['IsLowercase', raw`\p{Lowercase}`],
  ['IsUppercase', raw`\p{Uppercase}`],
  ['IsPunctuation', raw`\p{P}`],
  ['IsControl', raw`\p{Cc}`],
  ['IsWhite_Space', raw`\p{White_Space}`],
  ['IsWhiteSpace', raw`\p{White_Space}`],
  ['javaLowerCase', raw`\p{Lowercase}`],
  ['javaUpperCase', raw`\p{Uppercase}`],
  ['javaDigit', raw`\p{Nd}`],
  ['javaLetter', raw`\p{L}`],
  ['javaLetterOrDigit', raw`[\p{L}\p{Nd}]`],
])

/** What `\p{name}` stands for. */
export function propertySet(name: string, flags: InlineFlags): string {
  const set = knownProperty(name, flags)
  if (!set) throw new RegexError(`the mock knows no character property {${name}}`)
  if (!flags.includes('i')) return set
  if (set === '[a-z]' || set === '[A-Z]') return '[a-zA-Z]'
  return set.replace(/\{(Lower|Upper)case\}/, '{Cased}').replace(/\{L[lut]\}/, '{LC}')
}

function knownProperty(name: string, flags: InlineFlags): string | undefined {
  const isUnicode = name.startsWith('Is') || flags.includes('U')
  const listed =
    POSIX.get(name.replace(/^Is/, ''))?.[isUnicode ? 1 : 0] ?? OTHER_PROPERTIES.get(name)
  if (listed) return listed
  const category = /^(?:Is|gc=|general_category=)?([CLMNPSZ][a-z]?|LC)$/.exec(name)?.[1]
  const script = /^(?:Is|sc=|script=)(\w+)$/.exec(name)?.[1]
  if (!category && !script) return undefined
  const set = raw`\p{${category ?? `sc=${script}`}}`
  try {
    return new RegExp(set, 'v').source
  } catch {
    return undefined
  }
}

/** What an escape such as `\d` or `\W` stands for, if it is a set. */
export function escapedSet(letter: string, flags: InlineFlags): string | undefined {
  if (/[DHSVW]/.test(letter)) return `[^${escapedSet(letter.toLowerCase(), flags)}]`
  if (letter === 'd') return propertySet('Digit', flags)
  if (letter === 's') return propertySet('Space', flags)
  if (letter === 'w') return flags.includes('U') ? UNICODE_WORD : raw`\w`
  if (letter === 'h') return raw`[\t\u180e\p{Zs}]`
  if (letter === 'v') return raw`[\n-\r\x85\u2028\u2029]`
  return undefined
}

/** Without the flag u, Java ignores the case of ASCII letters only. */
export function rangeSet(first: number, last: number, flags: InlineFlags): string {
  const range = (from: number, to: number): string =>
    from > to ? '' : `\\u{${from.toString(16)}}-\\u{${to.toString(16)}}`
  const shifted = (letterA: number, by: number): string =>
    range(Math.max(first, letterA) + by, Math.min(last, letterA + 25) + by)
  const otherCase = flags.includes('i') ? shifted(0x41, 0x20) + shifted(0x61, -0x20) : ''
  return `[${range(first, last)}${otherCase}]`
}

function lineEnd(flags: InlineFlags): string {
  return flags.includes('d') ? raw`[\n]` : raw`[\n\r\x85\u2028\u2029]`
}

export function dotSet(flags: InlineFlags): string {
  return flags.includes('s') ? raw`[\s\S]` : `[^${lineEnd(flags)}]`
}

/** What `^`, `$` or the letter of an escape such as `\A` stands for, if it is a position. */
export function anchorSource(sign: string, flags: InlineFlags): string | undefined {
  const isUnix = flags.includes('d')
  const outsideCrLf = isUnix ? '' : raw`(?!(?<=\r)\n)`
  const end = lineEnd(flags)
  if (flags.includes('m') && sign === '^') return `(?<=^|${end})${outsideCrLf}(?!$)`
  if (flags.includes('m') && sign === '$') return `${outsideCrLf}(?=${end}|$)`
  if ('^AG'.includes(sign)) return '^'
  if ('$Z'.includes(sign)) return `(?=(?:${isUnix ? '' : raw`\r\n|`}${end})?$)${outsideCrLf}`
  if (sign === 'z') return '$'
  if (sign === 'b') return wordBoundary(flags)
  if (sign === 'B') return `(?!${wordBoundary(flags)})`
  return undefined
}

/** Unlike `\w`, it knows the letters of every script, and the accents that follow them. */
function wordBoundary(flags: InlineFlags): string {
  const word = flags.includes('U')
    ? UNICODE_WORD
    : raw`[\p{L}\p{Nd}_]|\p{Mn}(?<=[\p{L}\p{Nd}]\p{Mn}{1,30})`
  return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`
}
