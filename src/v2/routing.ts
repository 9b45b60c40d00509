import { indexRoutes, routesOf } from '../http/routes.js'
import { OPERATIONS } from './generated.js'

// The routes come from the spec. This file holds the ways in which the service departs from it.

/** These are matched after decoding, so that "%2F" counts as a slash. */
export function isFileRoute(path: string): boolean {
  return /^\/+files\//.test(path)
}

function patternOf(template: string): RegExp {
  // The gateway ignores whatever follows its token route.
  if (template === OPERATIONS.issueToken.path) return new RegExp(`^/*${template}(/|$)`)
  const source = template
    // Any slash may be repeated.
    .replaceAll('/', '/+')
    // A file's path may be left out, and then it is the root.
    .replace('/+{path}', '(?<path>/.*)?')
    // A username at the end takes all that is left, slashes too.
    .replace(/{username}$/, '(?<username>.+?)')
    .replace(/{(\w+)}/g, '(?<$1>[^/]+)')
  const trailingSlashes = isFileRoute(template) ? '/?' : '/*'
  return new RegExp(`^${source}${trailingSlashes}$`, 's')
}

export const ROUTES = indexRoutes(routesOf(OPERATIONS, patternOf))

/** The templates of the routes on which some method needs a token. */
export const NEED_TOKEN: ReadonlySet<string> = new Set(
  Object.values(OPERATIONS).flatMap(({ path, needsToken }) => (needsToken ? [path] : [])),
)

const templates = Object.values(OPERATIONS).map(({ path }) => path)

/** The start of each group of routes, such as `/files/v2/pems`. */
export const SERVICES = [...new Set(templates.map((path) => path.replace(/\/(system\/)?{.*/, '')))]

/** The parts of a host that the mock answers for, whether or not it has the route. */
export const API_PREFIXES: readonly string[] = [
  ...new Set(SERVICES.map((service) => service.split('/', 3).join('/'))),
  // Listings link to this, and a link must not lead out of the mock.
  '/meta/v2/data',
]
