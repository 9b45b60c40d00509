import { isNode, Lexer, Parser, parseDocument } from 'yaml'
import { TOO_DEEP } from '../../base/json.js'
import { formatBytes, LIMITS } from '../../base/limits.js'
import { messageOf } from '../../base/values.js'
import { FixtureError } from '../../fixtures/error.js'
import { position, type Syntax } from '../../fixtures/read.js'
import { giveScalarsTypes, keepKeysAsWritten, withTypedJson } from './yaml-scalars.js'

const USE_JSON = 'use JSON for a larger fixture'

export const readYaml: Syntax = (text, source) => {
  const refuse = (problem: string, offset?: number): FixtureError =>
    new FixtureError(problem, undefined, position(source, text, offset))
  if (text.length > LIMITS.yamlBytes) {
    throw refuse(`YAML is limited to ${formatBytes(LIMITS.yamlBytes)}; ${USE_JSON}`)
  }
  const excess = findExcess(text)
  if (excess) throw refuse(excess.problem, excess.offset)

  // Scalars are read as text, so that a user named 007 or "no" keeps that name.
  const document = parseDocument(text, {
    schema: 'failsafe',
    customTags: ['null'],
    merge: true,
    prettyErrors: false,
    logLevel: 'error',
  })
  const [error] = document.errors
  if (error) throw refuse(`invalid YAML: ${error.message}`, error.pos[0])

  try {
    const expand = (): unknown => document.toJS({ maxAliasCount: LIMITS.yamlAliases })
    keepKeysAsWritten(document)
    const texts = expand()
    if (expandsTooFar(texts)) throw new Error('its aliases repeat too much, or refer to themselves')
    giveScalarsTypes(document)
    return {
      value: withTypedJson(texts, expand()),
      offsetOf(place) {
        const node = document.getIn(place, true)
        return isNode(node) ? node.range?.[0] : undefined
      },
    }
  } catch (error) {
    throw refuse(`the YAML cannot be expanded: ${messageOf(error)}`)
  }
}

/** The library composes large nodes by recursion, so the bounds are checked on its tokens first. */
function findExcess(text: string): { problem: string; offset: number } | undefined {
  const parser = new Parser()
  let tokens = 0
  for (const lexeme of new Lexer().lex(text)) {
    // The parser is a generator, and does its work only as it is drained.
    Array.from(parser.next(lexeme))
    const { offset, stack } = parser
    if (stack.length > LIMITS.nesting + 2) return { problem: TOO_DEEP, offset }
    if (lexeme.trim() !== '') tokens++
    if (tokens > LIMITS.yamlTokens) {
      return { problem: `YAML is limited to ${LIMITS.yamlTokens} tokens; ${USE_JSON}`, offset }
    }
  }
  return undefined
}

/** Aliases share their target until the fixture is checked, which copies it for each of them. */
function expandsTooFar(value: unknown): boolean {
  let room = 4 * LIMITS.yamlBytes
  const fits = (inner: unknown, depth: number): boolean => {
    room -= typeof inner === 'string' ? inner.length + 1 : 1
    if (room < 0 || depth > LIMITS.nesting) return false
    if (typeof inner !== 'object' || inner === null) return true
    return Object.entries(inner).every((entry) => entry.every((part) => fits(part, depth + 1)))
  }
  return !fits(value, 0)
}
