import type { Route } from '../http/routes.js'
import { indexRoutes, routesOf } from '../http/routes.js'
import { OPERATIONS } from './generated.js'
import type { OperationId } from './operations.js'

// The routes come from the spec. This file holds the ways in which the service departs from it.

const OPTIONAL_PATH = '(?:/(?<path>.*))?'

/** Most file routes take a missing path for the root. These are stricter. */
const STRICT_PATHS = new Map<string, string>([
  // The slash after the system must be there.
  [OPERATIONS.getPermission.path, '/(?<path>.*)'],
  [OPERATIONS.createLink.path, '/(?<path>.*)'],
  [OPERATIONS.getStat.path, '/(?<path>.*)'],
  [OPERATIONS.getAcl.path, '/(?<path>.*)'],
  // So must the path, since the root has operations of its own.
  [OPERATIONS.listFiles.path, '/(?<path>.+)'],
])

/** A final slash is optional, but for a link's id, which it turns into the id of a system. */
function usualEnd(template: string): string {
  return template === OPERATIONS.getLink.path ? '' : '/?'
}

function patternOf(template: string, end = usualEnd(template)): RegExp {
  const source = template
    .replaceAll('.', '\\.')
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

/** A command on the root needs a second slash, so with one the root can only be described. */
const ROOT_ON_HOST: Route<OperationId> = {
  template: OPERATIONS.getStat.path,
  pattern: patternOf(OPERATIONS.getStat.path.replace('/{path}', ''), '/'),
  operations: { GET: 'getStat' },
}

export const ROUTES = indexRoutes([
  ROOT_WITH_SLASH,
  ROOT_ON_HOST,
  ...routesOf(OPERATIONS, patternOf),
])

/** Routes of the service that the mock lacks, and that would otherwise be taken for a system's id. */
export const LOOKS_LIKE_SYSTEM = /^\/+v3\/systems\/(search|schedulerProfile)\/?$/

export const CHILD_SYSTEM_ROUTE = /\/(createChildSystem|unlinkChildren|unlinkFromParent)\/?$/

/** These refuse a content type that the spec does not list. The others read any body as JSON. */
export const CHECKS_CONTENT_TYPE: ReadonlySet<OperationId> = new Set([
  'grantPermission',
  'makeDirectory',
  'uploadFile',
  'moveOrCopy',
  'createLink',
  'updateLink',
  'updateLinkByPost',
  'runHostCommand',
  'changeAcl',
  'createTransfer',
])

/** The guide gives this route for permissions, but the service has never had it (V21). */
export const ROUTE_ONLY_IN_GUIDE = /^\/+v3\/files\/perms\//
