import { percentDecode } from '../base/url.js'
import { getOrAdd, sortedBy } from '../base/values.js'
import type { OperationInfo } from './operation.js'

/** One path of a spec, with the operation for each of its methods. */
export interface Route<Id extends string> {
  readonly template: string
  /** Has a named group for each path parameter. */
  readonly pattern: RegExp
  readonly operations: Readonly<Record<string, Id>>
}

export interface RouteMatch<Id extends string> {
  readonly route: Route<Id>
  readonly parameters: Partial<Record<string, string>>
}

/**
 * A spec's routes, in the order in which to try them.
 * @param patternOf How the service matches a path template.
 */
export function routesOf<Id extends string>(
  table: Readonly<Record<Id, OperationInfo>>,
  patternOf: (template: string) => RegExp,
): Route<Id>[] {
  const byTemplate = new Map<string, Record<string, Id>>()
  for (const id in table) {
    const { path, method } = table[id]
    byTemplate.set(path, { ...byTemplate.get(path), [method]: id })
  }
  return sortedBy(byTemplate, ([template]) => precedenceOf(template)).map(
    ([template, operations]) => ({ template, pattern: patternOf(template), operations }),
  )
}

/** From left to right, a fixed segment sorts before a parameter, and that before a file's path. */
function precedenceOf(template: string): string {
  return template.replace(/[^/]+/g, (segment) => {
    if (segment === '{path}') return '3'
    return segment.startsWith('{') ? '2' : '1'
  })
}

/** Gives the few routes that a path can match, in the order in which to try them. */
export type RouteIndex<Id extends string> = (path: string) => readonly Route<Id>[]

/** The start of a path, such as `/files/v2/pems`, rules out most routes. An unknown one rules out none. */
export function indexRoutes<Id extends string>(routes: readonly Route<Id>[]): RouteIndex<Id> {
  const startOf = (path: string): string => /^(?:\/[^/]+){1,3}/.exec(path)?.[0] ?? ''
  const byStart = new Map<string, Route<Id>[]>()
  for (const { template } of routes) {
    const start = startOf(template)
    getOrAdd(byStart, start, () => routes.filter((route) => mayStartWith(route, start)))
  }
  return (path) => byStart.get(startOf(path)) ?? routes
}

function mayStartWith({ template }: Route<string>, start: string): boolean {
  const [fixed = ''] = template.split('{', 1)
  return fixed.startsWith(start) || start.startsWith(fixed)
}

export function findRoute<Id extends string>(
  routesAt: RouteIndex<Id>,
  path: string,
): RouteMatch<Id> | undefined {
  for (const route of routesAt(path)) {
    const match = route.pattern.exec(path)
    if (match) return { route, parameters: match.groups ?? {} }
  }
  return undefined
}

export function decodeParameters({
  parameters,
}: RouteMatch<string>): RouteMatch<string>['parameters'] {
  const decoded: Record<string, string> = {}
  for (const name in parameters) {
    const text = parameters[name]
    if (text !== undefined) decoded[name] = percentDecode(text, 'the path')
  }
  return decoded
}
