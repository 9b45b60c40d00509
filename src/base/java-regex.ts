import { RegexReader } from './java-regex-reader.js'
import { anchorSource, dotSet, RegexError } from './java-regex-sets.js'
import { getOrAdd } from './values.js'

// The grammar of java.util.regex. JavaScript's reads much of the same text in another way.

export type RegexNode =
  /** One character, or a position. */
  | { type: 'single'; sticky: RegExp }
  | { type: 'sequence' | 'choice'; parts: RegexNode[] }
  | { type: 'repeat'; body: RegexNode; min: number; max: number; isLazy: boolean }
  | { type: 'atomic'; body: RegexNode }
  | { type: 'ahead' | 'behind'; body: RegexNode; isWanted: boolean }
  | { type: 'capture'; body: RegexNode; group: number }
  | { type: 'reference'; group: number; fold: (text: string) => string }

/** The built-in engine is slow to build a Unicode property, a negated or long set, and any set whose case it must fold. */
const MOST_COSTLY_SETS = 200

const NOTHING: RegexNode = { type: 'sequence', parts: [] }
const UNBOUNDED_LOOK_BEHIND = 'a look-behind has no obvious greatest length'
const LINE_BREAK = String.raw`\r\n|\v`

export function parseJavaRegex(expression: string): { tree: RegexNode; hasReferences: boolean } {
  const reader = new RegexReader(expression)
  const groupsByName = new Map<string, number>()
  const stickies = new Map<string, RegExp>()
  let costlySets = 0
  let groups = 0
  let hasReferences = false

  function choice(): RegexNode {
    const parts = [sequence()]
    while (reader.take(/\|/y)) parts.push(sequence())
    return parts.length === 1 && parts[0] ? parts[0] : { type: 'choice', parts }
  }

  function sequence(): RegexNode {
    const parts: RegexNode[] = []
    while (!reader.take(/(?=[|)]|$)/y)) {
      // Such flags last to the end of the group that they stand in.
      const change = reader.take(/\(\?([a-zA-Z]*)(?:-([a-zA-Z]*))?\)/y)
      if (change) setFlags(change)
      else parts.push(repeated(atom()))
    }
    return { type: 'sequence', parts }
  }

  function setFlags([, on = '', off = '']: RegExpExecArray): void {
    const unknown = /[^idmsuxU]/.exec(on + off)
    if (unknown) throw new RegexError(`the mock knows no flag ${unknown[0]}`)
    const [added, removed] = [on.replace('U', 'Uu'), off.replace('U', 'Uu')]
    const flags = [...new Set(reader.flags + added)]
    reader.flags = flags.filter((flag) => !removed.includes(flag)).join('')
  }

  function atom(): RegexNode {
    const dangling = reader.take(/[*+?]/y)
    if (dangling) throw new RegexError(`a ${dangling[0]} has nothing to repeat`)
    // Java lets a count repeat nothing.
    if (reader.take(/(?=\{)/y)) return NOTHING
    if (reader.take(/\(/y)) return group()
    if (reader.take(/\./y)) return single(dotSet(reader.flags))
    if (reader.take(/\\R/y)) return parseJavaRegex(LINE_BREAK).tree
    if (reader.take(/\\b\{g\}/y)) throw new RegexError('the mock lacks \\b{g}')
    const sign = reader.take(/[$^]|\\[AGZzbB]/y)?.[0].at(-1)
    const anchor = sign && anchorSource(sign, reader.flags)
    return anchor ? single(anchor) : (reference() ?? single(reader.set()))
  }

  function single(source: string): RegexNode {
    const foldsUnicode = reader.flags.includes('i') && reader.flags.includes('u')
    const flags = foldsUnicode ? 'vyi' : 'vy'
    const sticky = getOrAdd(stickies, `${flags} ${source}`, () => {
      costlySets += source.match(foldsUnicode ? /\[|\\p/g : /\[\^|\\p/g)?.length ?? 0
      costlySets += Math.floor(source.length / 100)
      if (costlySets > MOST_COSTLY_SETS) throw new RegexError('it has too many sets of characters')
      return new RegExp(source, flags)
    })
    return { type: 'single', sticky }
  }

  function repeated(body: RegexNode): RegexNode {
    const bounds = repeatBounds()
    if (!bounds) return body
    const [min, max] = bounds
    if (min > max) throw new RegexError(`the count {${min},${max}} runs backwards`)
    const manner = reader.take(/[?+]/y)?.[0]
    const repeat = { type: 'repeat', body, min, max, isLazy: manner === '?' } as const
    if (manner !== '+') return repeat
    return { type: 'atomic', body: { ...repeat, body: { type: 'atomic', body } } }
  }

  function repeatBounds(): [number, number] | undefined {
    const sign = reader.take(/[*+?{]/y)?.[0]
    if (!sign) return undefined
    if (sign !== '{') return [sign === '+' ? 1 : 0, sign === '?' ? 1 : Infinity]
    const [, min, max = min] = reader.take(/(\d+)(?:,(\d*))?\}/y) ?? []
    if (!min) throw new RegexError('a { starts no count such as {2,5}; write \\{ for the character')
    return [Number(min), max ? Number(max) : Infinity]
  }

  function group(): RegexNode {
    const outerFlags = reader.flags
    const node = insideOfGroup()
    if (!reader.take(/\)/y)) throw new RegexError('a ( is not closed')
    reader.flags = outerFlags
    return node
  }

  function insideOfGroup(): RegexNode {
    const look = reader.take(/\?(<?)([=!])/y)
    if (look)
      return { type: look[1] ? 'behind' : 'ahead', isWanted: look[2] === '=', body: choice() }
    if (reader.take(/\?>/y)) return { type: 'atomic', body: choice() }
    const change = reader.take(/\?([a-zA-Z]*)(?:-([a-zA-Z]*))?:/y)
    if (change) {
      setFlags(change)
      return choice()
    }
    const name = reader.take(/\?<([a-zA-Z][a-zA-Z\d]*)>/y)?.[1]
    if (!name && reader.take(/\?/y)) throw new RegexError('a (? starts no group that Java knows')
    if (name && groupsByName.has(name)) throw new RegexError(`two groups are named ${name}`)
    groups++
    if (name) groupsByName.set(name, groups)
    return { type: 'capture', group: groups, body: choice() }
  }

  function reference(): RegexNode | undefined {
    const [, digit, name = ''] = reader.take(/\\(?:([1-9])|k<(\w+)>)/y) ?? []
    if (!digit && !name) return undefined
    const group = digit ? longestGroupNumber(Number(digit)) : groupsByName.get(name)
    if (!group) throw new RegexError(`no group is named ${name}`)
    hasReferences = true
    const letters = reader.flags.includes('u') ? /./gsu : /[A-Z]/g
    const lower = (text: string): string => text.replace(letters, (each) => each.toLowerCase())
    return { type: 'reference', group, fold: reader.flags.includes('i') ? lower : String }
  }

  /** A further digit belongs to a reference only if there are so many groups. */
  function longestGroupNumber(start: number): number {
    const digit = reader.take(/(?=(\d))/y)?.[1]
    const longer = start * 10 + Number(digit)
    return digit && longer <= groups && reader.take(/\d/y) ? longestGroupNumber(longer) : start
  }

  const tree = choice()
  if (reader.take(/\)/y)) throw new RegexError('a ) closes no group')
  return { tree, hasReferences }
}

/** At most how many characters a look-behind spans. */
export function longestMatch(node: RegexNode): number {
  switch (node.type) {
    case 'single':
      return 1
    case 'sequence':
      return node.parts.reduce((sum, part) => sum + longestMatch(part), 0)
    case 'choice':
      return Math.max(...node.parts.map(longestMatch))
    case 'repeat': {
      const once = longestMatch(node.body)
      if (node.max === Infinity && once > 1) throw new RegexError(UNBOUNDED_LOOK_BEHIND)
      // Zero times Infinity would be NaN.
      if (once === 0 || node.max === 0) return 0
      return once * node.max
    }
    case 'atomic':
    case 'capture':
      return longestMatch(node.body)
    case 'ahead':
    case 'behind':
      return 0
    case 'reference':
      throw new RegexError(UNBOUNDED_LOOK_BEHIND)
  }
}
