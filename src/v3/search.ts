import { like } from '../base/like.js'
import { quote } from '../base/values.js'
import { V3Refusal } from './answers.js'
import { attributeNamed } from './paging.js'
import type { TapisSystem } from './wire.js'

type Test = (actual: string) => boolean

const OPERATORS = new Map<string, (wanted: string) => Test>([
  ['eq', (wanted) => (actual) => actual === wanted],
  ['like', (wanted) => like(wanted, '*', '!')],
  ['in', (wanted) => (actual) => wanted.split(',').includes(actual)],
])

/** A test for `search=id.like.a.*`, or for several: `(id.like.a.*)~(enabled.eq.true)`. */
export function parseSearch(text: string): (system: TapisSystem) => boolean {
  const tests = text.split('~').filter(Boolean).map(parseCondition)
  return (system) => tests.every((test) => test(system))
}

function parseCondition(condition: string): (system: TapisSystem) => boolean {
  const [, attribute = '', not, operator = '', wanted = ''] =
    /^(\w+)\.(n?)(\w+)\.(.*)$/s.exec(condition.replace(/^\((.*)\)$/s, '$1')) ?? []
  const test = OPERATORS.get(operator.toLowerCase())?.(wanted)
  if (!test) {
    throw unsupported(
      `${quote(condition)} is not ATTRIBUTE.OPERATOR.VALUE with eq, like or in, or neq, nlike or nin.`,
    )
  }
  const name = attributeNamed(attribute)
  return (system) => {
    const found = Object.entries(system).find(([key]) => key === name)
    if (!found) throw unsupported(`A system has no attribute ${quote(attribute)}.`)
    return test(String(found[1])) !== Boolean(not)
  }
}

function unsupported(cause: string): V3Refusal {
  return new V3Refusal(400, `SEARCH_LIST_ERROR The mock cannot run this search. ${cause}`)
}
