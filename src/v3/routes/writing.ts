import { tooLarge } from '../../base/bytes.js'
import { like } from '../../base/like.js'
import { LIMITS } from '../../base/limits.js'
import type { Refusal } from '../../base/refusal.js'
import { parseMultipart } from '../../http/multipart.js'
import { makeDirectories, type NewItemAccess, remove, writeFile } from '../../model/edits.js'
import { parentOf, ROOT } from '../../model/path.js'
import { EXECUTE } from '../../model/permission.js'
import { grantsStartingWith, PATH_PERMISSIONS } from '../../model/rows.js'
import { nearestItem } from '../../model/store.js'
import type { Item } from '../../model/world.js'
import { invalid, success, V3Refusal } from '../answers.js'
import type { CallOf, PathCall } from '../call.js'
import { type Call, changeRows, warnIf, warnOfLinksTo } from '../call.js'
import { authorize, authorizedItem, checkLogin, checkNotForServices } from '../checks.js'
import { checkHost, checkReach, listedBelow } from '../host-checks.js'
import { ANY_TEXT, fieldsOf, pathOf } from '../input.js'
import type { SuccessOf } from '../operations.js'
import type { Scope } from '../rules/access.js'
import { denialOn, firstDenial, hostOf, makerOn } from '../rules/host-access.js'
import { DryRun, denialToUnlink } from '../rules/host-changes.js'
import { cleanPath } from '../rules/paths.js'
import { FOR_SERVICES } from './listings.js'
import { clearShares } from './shares.js'

export function makeDirectory(call: CallOf<'makeDirectory'>): SuccessOf<'makeDirectory'> {
  const field = fieldsOf(call, { path: ANY_TEXT })
  const sent = field?.('path') ?? ''
  if (sent.trim() === '' || sent.includes('..')) {
    throw invalid('"path" must be given, and may not hold "..".')
  }
  const path = cleanPath(sent)
  checkNotForServices(call.query, { sharedCtx: FOR_SERVICES.sharedCtx })
  const scope = authorize(call, { path, permission: 'MODIFY' })
  checkLogin(call, scope, 401)
  checkHost(call, scope, 'denied403', (host) => new DryRun(host).denialToPut(path, 'dir'))
  ensureDirectory(call, scope, path, fileInTheWay)
  return success('FAPI_OP_COMPLETE Directory made.', null, {})
}

export function uploadFile(call: PathCall): SuccessOf<'uploadFile'> {
  const path = pathOf(call)
  const parts = parseMultipart(call.request.header('content-type') ?? '', call.body())
  const content = parts.find(({ name }) => name === 'file')?.content
  if (!content) throw invalid('The multipart field "file" is required.')
  if (content.length > LIMITS.uploadBytes) throw tooLarge(LIMITS.uploadBytes)
  const scope = authorize(call, { path, permission: 'MODIFY' })
  checkLogin(call, scope, 500)
  checkReach(call, scope, 'operation500', path)
  const old = scope.store.item(scope.system.id, path)
  if (old?.type === 'dir') throw new V3Refusal(400, `FILES_ERR_UPLOAD_DIR ${path} is a directory.`)
  checkHost(call, scope, 'denied403', (host) => new DryRun(host).denialToPut(parentOf(path), 'dir'))
  checkHost(call, scope, 'bare500', (host) => new DryRun(host).denialToPut(path, 'file'))

  const directory = ensureDirectory(call, scope, parentOf(path), fileInTheWay)
  writeFile(call.backend, directory, path, content, ownedBy(call, scope))
  return success('FAPI_OP_COMPLETE File uploaded.', null, {})
}

export function deleteFile(call: PathCall): SuccessOf<'deleteFile'> {
  const [scope, item] = authorizedItem(call, 'MODIFY')
  if (hostOf(scope, call.caller)) checkDeletes(call, scope, item)
  if (item.path === ROOT) emptyRoot(call, scope, item)
  else removeItem(call, scope, item)
  clearShares(call, scope.system, item.path, { isRecursive: true })
  warnOfLinksTo(call, item)
  return success('FAPI_OP_COMPLETE Deleted.', null, {})
}

/** The service lists a tree, and removes what it finds one by one. */
function checkDeletes(call: Call, scope: Scope, top: Item): void {
  const items = [top, ...listedBelow(call, scope, top)]
  checkHost(call, scope, 'denied403', (host) =>
    firstDenial(items, (item) => denialToUnlink(host, item)),
  )
  // A directory that only looks empty cannot be removed.
  const filled = items.filter((item) => scope.store.children(item, 0, 0).total > 0)
  checkHost(call, scope, 'operation500', (host) =>
    firstDenial(filled, (item) => denialOn(host, item, EXECUTE)),
  )
}

/** The service then removes the grants of every system whose id matches this one's as a pattern. */
function emptyRoot(call: Call, { store, system }: Scope, root: Item): void {
  // Removing from the end of a list moves nothing else.
  for (const child of store.children(root, 0, Infinity).items.reverse()) remove(call.backend, child)
  const matches = like(system.id)
  for (const matching of [...store.systems()].filter(({ id }) => matches(id))) {
    const grants = grantsStartingWith(store.rows(matching), '')
    changeRows(call, matching, { remove: grants })
    warnIf(call, 'V9', matching.id !== system.id && grants.length > 0)
  }
}

function removeItem(call: Call, { system, rows }: Scope, item: Item): void {
  remove(call.backend, item)
  const ownGrants = PATH_PERMISSIONS.flatMap((kind) => rows.at(kind, item.path))
  changeRows(call, system, { remove: ownGrants })
  warnIf(call, 'V8', grantsStartingWith(rows, `${item.path}/`).length > 0)
}

/** In v2's terms, what v3 makes is the caller's, with no grants. */
export function ownedBy({ caller }: Call, scope: Scope): NewItemAccess {
  const host = hostOf(scope, caller)
  const owner = host ? makerOn(host) : caller
  return () => ({ owner, grants: [] })
}

/**
 * The directory at a path, made with its parents if need be.
 * @param refuseFile The refusal if a file is in the way.
 */
export function ensureDirectory(
  call: Call,
  scope: Scope,
  path: string,
  refuseFile: (file: Item) => Refusal,
): Item {
  const nearest = nearestItem(scope.store, scope.system.id, path)
  if (nearest.type === 'file') throw refuseFile(nearest)
  return makeDirectories(call.backend, nearest, path, ownedBy(call, scope))
}

function fileInTheWay({ path }: Item): Refusal {
  return new V3Refusal(400, `FILES_CLIENT_SSH_MKDIR_FILE ${path} is a file.`)
}
