import type { Route } from '../http/routes.js'
import { routesOf } from '../http/routes.js'
import { OPERATIONS } from './generated.js'
import type { OperationId } from './operations.js'

// The routes come from the spec. This file holds the ways in which the service departs from it.

const OPTIONAL_PATH = '(?:/(?<path>.*))?'

/** Most file routes take a missing path for the root. These are stricter. */
const STRICT_PATHS = new Map<string, string>([
  // The slash after the system must be there.
  [OPERATIONS.getPermission.path, '/(?<path>.*)'],
  // So must the path, since the root has operations of its own.
  [OPERATIONS.listFiles.path, '/(?<path>.+)'],
])

function patternOf(template: string, end = '/?'): RegExp {
  const source = template
    .replace('/{path}', STRICT_PATHS.get(template) ?? OPTIONAL_PATH)
    .replace(/{(\w+)}/g, '(?<$1>[^/]+)')
  return new RegExp(`^/*${source}${end}$`)
}

/** With a slash after the system, the root can also be emptied. */
const ROOT_WITH_SLASH: Route<OperationId> = {
  template: OPERATIONS.listRoot.path,
  pattern: patternOf(OPERATIONS.listRoot.path, '/'),
  operations: { GET: 'listRoot', POST: 'makeDirectory', DELETE: 'deleteFile' },
}

export const ROUTES = [ROOT_WITH_SLASH, ...routesOf(OPERATIONS, patternOf)]

/** These refuse a content type that the spec does not list. The others read any body as JSON. */
export const CHECKS_CONTENT_TYPE: ReadonlySet<OperationId> = new Set([
  'grantPermission',
  'makeDirectory',
  'uploadFile',
  'moveOrCopy',
])

/** The guide gives this route for permissions, but the service has never had it (V21). */
export const ROUTE_ONLY_IN_GUIDE = /^\/+v3\/files\/perms\//
