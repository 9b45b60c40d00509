import regjsparser, { type Quantifier, type RootNode } from 'regjsparser'

// The built-in engine cannot be interrupted, and an expression such as (a+)+$ would keep it busy for
// years. So only single characters go to it. The backtracking is done here, where it can be counted.

const FEATURES = { lookbehind: true, namedGroups: true, unicodePropertyEscape: true } as const
type Node = RootNode<typeof FEATURES>

/** Whether the text matches from this index on. */
type Continuation = (index: number) => boolean
type Matcher = (index: number, next: Continuation) => boolean

class RegexError extends Error {}

/**
 * A test of whether a text holds a match. All tests together may take only so many steps.
 * @param refuse Makes the error for a broken expression, and for a test that runs out of steps.
 */
export function boundedSearch(
  expression: string,
  mostSteps: number,
  refuse: (cause: string) => Error,
): (text: string) => boolean {
  const ignoresCase = expression.startsWith('(?i)')
  const source = withPlainEscapes(ignoresCase ? expression.slice('(?i)'.length) : expression)
  let text = ''
  let steps = 0

  function step(): void {
    steps++
    if (steps > mostSteps) throw new RegexError(`it takes more than ${mostSteps} steps`)
  }

  function compile(node: Node): Matcher {
    switch (node.type) {
      case 'alternative':
        return sequence(node.body)
      case 'disjunction': {
        const choices = node.body.map(compile)
        return (index, next) =>
          choices.some((choice) => {
            step()
            return choice(index, next)
          })
      }
      case 'quantifier':
        return repetition(node)
      case 'group':
        return group(node.behavior, sequence(node.body))
      case 'reference':
        throw new RegexError('the mock lacks back-references')
      default:
        return single(node.raw)
    }
  }

  /** One character, or an anchor. */
  function single(raw: string): Matcher {
    const sticky = new RegExp(raw, ignoresCase ? 'uyi' : 'uy')
    return (index, next) => {
      step()
      sticky.lastIndex = index
      return sticky.test(text) && next(sticky.lastIndex)
    }
  }

  function sequence(nodes: readonly Node[]): Matcher {
    return nodes.map(compile).reduceRight(
      (rest, first) => (index, next) => {
        step()
        return first(index, (end) => rest(end, next))
      },
      (index, next) => next(index),
    )
  }

  function repetition({ body, min, max = Infinity }: Quantifier<typeof FEATURES>): Matcher {
    const once = compile(body[0])
    // Greedy and lazy differ in what they match, but not in whether they do.
    const from = (count: number, index: number, next: Continuation): boolean => {
      step()
      if (count >= min && next(index)) return true
      const again: Continuation = (end) =>
        (end > index || count < min) && from(count + 1, end, next)
      return count < max && once(index, again)
    }
    return (index, next) => from(0, index, next)
  }

  function group(behavior: string, body: Matcher): Matcher {
    if (behavior === 'normal' || behavior === 'ignore') return body
    const isWanted = !behavior.startsWith('negative')
    const isAhead = behavior.endsWith('ahead')
    const holds = (index: number): boolean =>
      isAhead ? body(index, () => true) : startsBy(index, body, (end) => end === index)
    return (index, next) => holds(index) === isWanted && next(index)
  }

  function startsBy(last: number, matcher: Matcher, next: Continuation): boolean {
    for (let start = 0; start <= last; start++) {
      if (matcher(start, next)) return true
    }
    return false
  }

  function refusing<T>(work: () => T): T {
    try {
      return work()
    } catch (error) {
      throw refuse(causeOf(error))
    }
  }

  const tree = refusing(() => regjsparser.parse(source, 'u', FEATURES))
  const matcher = refusing(() => compile(tree))
  // Such an expression gains nothing from a later start.
  const isAnchored = tree.type !== 'disjunction' && /^(\^|\.\*)/.test(source)
  return (next) => {
    text = next
    const lastStart = isAnchored && !/[\n\r\u2028\u2029]/.test(text) ? 0 : text.length
    return refusing(() => startsBy(lastStart, matcher, () => true))
  }
}

/** Java lets a backslash stand before any punctuation, and JavaScript only before its own. */
function withPlainEscapes(source: string): string {
  return source.replace(/\\([^a-z\d])/giu, (_escape, character: string) => {
    return `\\u{${character.codePointAt(0)?.toString(16)}}`
  })
}

function causeOf(error: unknown): string {
  if (error instanceof RegexError) return error.message
  // The stack ran out.
  if (error instanceof RangeError) return 'it nests or repeats too deeply'
  return 'it is not a regular expression that JavaScript knows'
}
