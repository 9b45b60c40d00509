import { tooLarge } from '../../base/bytes.js'
import { LIMITS } from '../../base/limits.js'
import type { Refusal } from '../../base/refusal.js'
import { parseMultipart } from '../../http/multipart.js'
import type { Reply } from '../../http/reply.js'
import {
  growthByDirectories,
  growthByFile,
  makeDirectories,
  missingDirectories,
  type NewItemAccess,
  writeFile,
} from '../../model/edits.js'
import { parentOf, ROOT } from '../../model/path.js'
import { PATH_PERMISSIONS, type Row, type Rows } from '../../model/rows.js'
import { nearestItem } from '../../model/store.js'
import type { Growth, Item } from '../../model/world.js'
import { invalid, success, V3Refusal } from '../answers.js'
import { type Call, changeRows, warnIf } from '../call.js'
import { authorize } from '../checks.js'
import { fieldsOf, pathOf } from '../input.js'
import type { Scope } from '../rules/access.js'
import { like } from '../rules/like.js'
import { cleanPath } from '../rules/paths.js'
import { nothingAt } from './reading.js'
import { clearShares } from './shares.js'

export function makeDirectory(call: Call): Reply {
  const raw = fieldsOf(call, { path: [] })?.('path')
  if (!raw?.trim() || raw.includes('..')) {
    throw invalid('"path" must be given, and may not hold "..".')
  }
  const path = cleanPath(raw)
  directoryAt(call, authorize(call, [path, 'MODIFY']), path, fileInTheWay)
  return success('FAPI_OP_COMPLETE Directory made.', null, {})
}

export function uploadFile(call: Call): Reply {
  const { path } = pathOf(call)
  const parts = parseMultipart(call.request.header('content-type') ?? '', call.body())
  const content = parts.find(({ name }) => name === 'file')?.content
  if (!content) throw invalid('The multipart field "file" is required.')
  if (content.length > LIMITS.uploadBytes) throw tooLarge(LIMITS.uploadBytes)
  const scope = authorize(call, [path, 'MODIFY'])
  const old = scope.store.item(scope.system.id, path)
  if (old?.type === 'dir') throw new V3Refusal(400, `FILES_ERR_UPLOAD_DIR ${path} is a directory.`)

  const growth = growthByFile({ path, content, grants: old?.grants ?? [] }, old)
  writeFile(
    call.backend,
    directoryAt(call, scope, parentOf(path), fileInTheWay, growth),
    path,
    content,
    ownedBy(call),
  )
  call.trace.changed = true
  return success('FAPI_OP_COMPLETE File uploaded.', null, {})
}

export function deleteFile(call: Call): Reply {
  const { path } = pathOf(call)
  const { store, system } = authorize(call, [path, 'MODIFY'])
  const item = store.item(system.id, path)
  if (!item) throw nothingAt('FILES_CLIENT_SSH_NOT_FOUND', path)
  call.backend.checkBudget(store.growthByRemoving(item), true)
  call.trace.changed = true

  if (path === ROOT) {
    // From the end, which is the quick end of a list.
    for (const child of store.children(item, 0, Infinity).items.reverse()) store.remove(child)
    const matches = like(system.id)
    for (const each of [...store.systems()].filter(({ id }) => matches(id))) {
      const { remove } = changeRows(call, each, { remove: grantsFrom(store.rows(each), '') })
      warnIf(call, 'V9', each.id !== system.id && remove.length > 0)
    }
  } else {
    store.remove(item)
    changeRows(call, system, {
      remove: PATH_PERMISSIONS.flatMap((kind) => store.rows(system).at(kind, path)),
    })
    warnIf(call, 'V8', grantsFrom(store.rows(system), `${path}/`).length > 0)
  }
  clearShares(call, store.system(system.id) ?? system, path, true)
  return success('FAPI_OP_COMPLETE Deleted.', null, {})
}

export function grantsFrom(rows: Rows, prefix: string): Row[] {
  return PATH_PERMISSIONS.flatMap((kind) => rows.startingWith(kind, prefix))
}

/** In v2's terms, what v3 makes is the caller's, with no grants. */
export function ownedBy({ caller }: Call): NewItemAccess {
  return () => ({ owner: caller, grants: [] })
}

/**
 * The directory at a path, made with its parents if need be.
 * @param further What the request goes on to add, so that it is refused before anything is made.
 */
export function directoryAt(
  call: Call,
  { store, system }: Scope,
  path: string,
  blocked: (file: Item) => Refusal,
  further: Partial<Growth> = {},
): Item {
  const nearest = nearestItem(store, system.id, path)
  if (nearest.type === 'file') throw blocked(nearest)
  const { items, weight } = growthByDirectories(missingDirectories(nearest, path), { grants: [] })
  call.backend.checkRoom({
    ...further,
    items: items + (further.items ?? 0),
    weight: weight + Math.max(further.weight ?? 0, 0),
  })
  if (nearest.path !== path) call.trace.changed = true
  return makeDirectories(call.backend, nearest, path, ownedBy(call))
}

function fileInTheWay({ path }: Item): Refusal {
  return new V3Refusal(400, `FILES_CLIENT_SSH_MKDIR_FILE ${path} is a file.`)
}
