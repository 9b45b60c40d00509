import { longestMatch, parseJavaRegex, type RegexNode } from './java-regex.js'
import { RegexError } from './java-regex-sets.js'

// The built-in engine cannot be interrupted, and an expression such as (a+)+$ would keep it busy for
// years. So only single characters go to it. The backtracking is done here, where it can be counted,
// and where each fork remembers its outcomes, so that most searches are linear in the text.

/** Where a match from this index on ends, or `FAILED`. */
type Matcher = (index: number) => number
/** Whether the outcome at this index depends on the index alone, and so may be remembered. */
type IsSettled = (index: number) => boolean
type NodeOf<Type> = RegexNode & { type: Type }

const FAILED = -1
/** Once every count such as {3} is written out. */
const MOST_PARTS = 20_000

const accept: Matcher = (index) => index
const always: IsSettled = () => true
const never: IsSettled = () => false

/**
 * A test of whether a text holds a match of a Java expression, as by `Matcher.find`. All tests
 * together may take only so many steps.
 * @param refuse Makes the error for a broken expression, and for a test that runs out of steps.
 */
export function boundedSearch(
  expression: string,
  mostSteps: number,
  refuse: (cause: string) => Error,
): (text: string) => boolean {
  const { tree, hasReferences } = refusing(() => parseJavaRegex(expression))
  const captured = new Map<number, string | undefined>()
  const atTop = hasReferences ? never : always
  let text = ''
  let steps = 0
  let parts = 0

  function spend(count: number): void {
    steps += count
    if (steps > mostSteps) throw new RegexError(`it takes more than ${mostSteps} steps`)
  }

  function compile(node: RegexNode, next: Matcher, isSettled: IsSettled): Matcher {
    parts++
    if (parts > MOST_PARTS) throw new RegexError('it nests or repeats too deeply')
    switch (node.type) {
      case 'single':
        return single(node.sticky, next)
      case 'sequence':
        return node.parts.reduceRight((rest, part) => compile(part, rest, isSettled), next)
      case 'choice':
        return fork(
          node.parts.map((part) => compile(part, next, isSettled)),
          isSettled,
        )
      case 'repeat':
        return repeat(node, next, isSettled)
      case 'atomic':
        return atomic(compile(node.body, accept, atTop), next)
      case 'ahead':
        return guard(compile(node.body, accept, atTop), node.isWanted, next)
      case 'behind':
        return guard(endingHere(node.body), node.isWanted, next)
      case 'capture':
        return hasReferences ? capture(node, next) : compile(node.body, next, isSettled)
      case 'reference':
        return reference(node, next)
    }
  }

  function single(sticky: RegExp, next: Matcher): Matcher {
    // A long class is slower to test.
    const cost = Math.ceil(sticky.source.length / 100)
    return (index) => {
      spend(cost)
      sticky.lastIndex = index
      return sticky.test(text) ? next(sticky.lastIndex) : FAILED
    }
  }

  /** The first of these ways that leads to a match. */
  function fork(ways: readonly Matcher[], isSettled: IsSettled): Matcher {
    let outcomes: (number | undefined)[] = []
    let outcomesOf: string | undefined
    return (index) => {
      spend(ways.length - 1)
      const remembers = isSettled(index)
      if (remembers && outcomesOf !== text) {
        spend(text.length / 4)
        outcomes = new Array(text.length + 1)
        outcomesOf = text
      }
      const known = remembers ? outcomes[index] : undefined
      if (known !== undefined) return known
      let end = FAILED
      for (const way of ways) {
        end = way(index)
        if (end !== FAILED) break
      }
      if (remembers) outcomes[index] = end
      return end
    }
  }

  function repeat(node: NodeOf<'repeat'>, next: Matcher, isSettled: IsSettled): Matcher {
    const { body, min, max, isLazy } = node
    const optional = (more: Matcher): Matcher =>
      fork(isLazy ? [next, more] : [more, next], isSettled)
    let rest = max === Infinity ? loop(body, optional, next, isSettled) : next
    for (let count = min; count < max && max < Infinity; count++) {
      rest = optional(compile(body, rest, isSettled))
    }
    for (let count = 0; count < min; count++) rest = compile(body, rest, isSettled)
    return rest
  }

  /** A round that matches nothing ends the loop. */
  function loop(
    body: RegexNode,
    optional: (more: Matcher) => Matcher,
    next: Matcher,
    isSettled: IsSettled,
  ): Matcher {
    let roundStart = FAILED
    const again = optional((index) => {
      const earlier = roundStart
      roundStart = index
      const end = round(index)
      roundStart = earlier
      return end
    })
    const round: Matcher = compile(
      body,
      (index) => (index === roundStart ? next(index) : again(index)),
      (index) => index !== roundStart && isSettled(index),
    )
    return again
  }

  function atomic(body: Matcher, next: Matcher): Matcher {
    return (index) => {
      spend(1)
      const end = body(index)
      return end === FAILED ? FAILED : next(end)
    }
  }

  function guard(body: Matcher, isWanted: boolean, next: Matcher): Matcher {
    return (index) => {
      spend(1)
      const isFound = body(index) !== FAILED
      return isFound === isWanted ? next(index) : FAILED
    }
  }

  function endingHere(node: RegexNode): Matcher {
    let here = 0
    const body = compile(node, (end) => (end === here ? end : FAILED), never)
    // A character takes up to two code units.
    const reach = 2 * longestMatch(node)
    return (index) => {
      spend(Math.min(reach, index) / 4)
      here = index
      return startsWithin(Math.max(index - reach, 0), index, body) ? index : FAILED
    }
  }

  function capture({ body, group }: NodeOf<'capture'>, next: Matcher): Matcher {
    let start = 0
    const close: Matcher = (index) => {
      const earlier = captured.get(group)
      captured.set(group, text.slice(start, index))
      const end = next(index)
      if (end === FAILED) captured.set(group, earlier)
      return end
    }
    const inside = compile(body, close, never)
    return (index) => {
      spend(1)
      const earlier = start
      start = index
      const end = inside(index)
      start = earlier
      return end
    }
  }

  function reference({ group, fold }: NodeOf<'reference'>, next: Matcher): Matcher {
    return (index) => {
      const wanted = captured.get(group)
      spend(1 + (wanted?.length ?? 0))
      if (wanted === undefined) return FAILED
      const end = index + wanted.length
      return fold(text.slice(index, end)) === fold(wanted) ? next(end) : FAILED
    }
  }

  function startsWithin(first: number, last: number, matcher: Matcher): boolean {
    for (let start = first; start <= last; start++) {
      const splitsCharacter = (text.codePointAt(start - 1) ?? 0) > 0xffff
      if (!splitsCharacter && matcher(start) !== FAILED) return true
    }
    return false
  }

  function refusing<T>(work: () => T): T {
    try {
      return work()
    } catch (error) {
      if (error instanceof RegexError) throw refuse(error.message)
      // The stack ran out, here or in the built-in engine's parser.
      const isTooDeep = error instanceof RangeError || error instanceof SyntaxError
      throw isTooDeep ? refuse('it nests or repeats too deeply') : error
    }
  }

  const matcher = refusing(() => compile(tree, accept, atTop))
  const isAnchored = startsAtFirstIndex(tree)
  return (next) => {
    text = next
    captured.clear()
    return refusing(() => startsWithin(0, isAnchored ? 0 : text.length, matcher))
  }
}

function startsAtFirstIndex(node: RegexNode | undefined): boolean {
  if (node?.type === 'sequence') return startsAtFirstIndex(node.parts[0])
  return node?.type === 'single' && node.sticky.source === '^'
}
