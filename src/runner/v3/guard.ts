import type { ApiRequest } from '../../../contracts/v3/kit.js'
import { isBelow } from '../../model/path.js'
import { OPERATIONS } from '../../v3/generated.js'
import type { OperationId } from '../../v3/operations.js'
import { cleanPath } from '../../v3/rules/paths.js'

/** The only writes that name no path. None creates, deletes or hands over a system. */
const WITHOUT_PATH: ReadonlySet<OperationId> = new Set([
  'grantSystemPermissions',
  'revokeSystemPermissions',
  'revokeSystemPermission',
  'shareSystem',
  'unshareSystem',
  'updateLink',
  'deleteLink',
])

/** Stops any write outside the scratch directory, whatever a case may ask for. */
export function checkIsSafe({ operation, path, json = {} }: ApiRequest, scratch: string): void {
  if (OPERATIONS[operation].method === 'GET') return
  if (path === undefined) {
    if (WITHOUT_PATH.has(operation)) return
    throw new Error(`A case tried ${operation}, which the suite never sends.`)
  }
  const newPath = typeof json.newPath === 'string' ? json.newPath : path
  if (![path, newPath].every((each) => isBelow(each, scratch) && cleanPath(each) === each)) {
    throw new Error(`A case tried to write outside ${scratch}.`)
  }
}
