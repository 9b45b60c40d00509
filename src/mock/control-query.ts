import { Refusal } from '../base/refusal.js'
import { parseParams } from '../base/url.js'
import { quote } from '../base/values.js'
import { NAMESPACE_HEADER } from '../http/headers.js'
import type { RawRequest } from '../http/request.js'

// A control route that ignored a slip would change some other namespace without a word.

export function checkedQuery(request: RawRequest, known: readonly string[]): URLSearchParams {
  const query = parseParams(request.search, 'the query')
  for (const name of query.keys()) {
    if (!known.includes(name)) {
      const takes = known.length > 0 ? `It takes ${known.join(', ')}.` : 'It takes none.'
      throw new Refusal(400, `${request.path} has no parameter ${quote(name)}. ${takes}`)
    }
    if (query.getAll(name).length > 1) {
      throw new Refusal(400, `The parameter ${quote(name)} is given twice.`)
    }
  }
  return query
}

/** @param chosen The namespace of the handle that the request came through. */
export function namespaceNamed(
  request: RawRequest,
  query: URLSearchParams,
  chosen: string | undefined,
): string | undefined {
  const inQuery = query.get('namespace')
  const other = chosen ?? request.header(NAMESPACE_HEADER.toLowerCase())
  if (inQuery === null || other === undefined || inQuery === other) return inQuery ?? other
  throw new Refusal(400, `The request names two namespaces, ${quote(inQuery)} and ${quote(other)}.`)
}

/** 0 if the parameter is absent. */
export function countIn(query: URLSearchParams, name: string): number {
  const text = query.get(name) || '0'
  if (/^-?\d+$/.test(text)) return Math.abs(Number(text))
  throw new Refusal(400, `"${name}" must be a whole number, but is ${quote(text)}.`)
}
