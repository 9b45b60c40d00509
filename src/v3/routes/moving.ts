import { sortedBy } from '../../base/values.js'
import { warn } from '../../http/api.js'
import { modeOf, UMASK, withMode } from '../../model/acl.js'
import { copy, move, planCopy } from '../../model/edits.js'
import { checkPath, isWithin, joinPath, nameOf, parentOf } from '../../model/path.js'
import { grantsStartingWith, type Row, Rows } from '../../model/rows.js'
import type { Store } from '../../model/store.js'
import type { Item } from '../../model/world.js'
import { HalfDone, invalid, success, V3Refusal } from '../answers.js'
import type { PathCall } from '../call.js'
import { type Call, changeRows, warnIf, warnOfLinksTo } from '../call.js'
import { authorize, checkLogin, findItem } from '../checks.js'
import { checkHost, checkLists, checkReach } from '../host-checks.js'
import { ANY_TEXT, fieldsOf, pathOf } from '../input.js'
import type { SuccessOf } from '../operations.js'
import type { Scope } from '../rules/access.js'
import { hostOf } from '../rules/host-access.js'
import { denialToCopy, denialToMove } from '../rules/host-changes.js'
import { cleanPath, isAllSpaces } from '../rules/paths.js'

import { ensureDirectory, ownedBy } from './writing.js'

const KINDS = ['MOVE', 'COPY', 'SERVICE_MOVE_FILE_OR_DIRECTORY', 'SERVICE_MOVE_DIRECTORY_CONTENTS']

function halfDone(cause: string): HalfDone {
  return new HalfDone(500, `FILES_OPSC_ERR ${cause}`)
}

export function moveOrCopy(call: PathCall): SuccessOf<'moveOrCopy'> {
  const path = pathOf(call)
  const field = fieldsOf(call, { operation: KINDS, newPath: ANY_TEXT })
  if (!field) throw invalid('The body is empty. Send {"operation": …, "newPath": …}.')
  const operation = field('operation')
  const newPath = cleanPath(field('newPath'))
  const isCopy = operation === 'COPY'
  const scope = authorize(
    call,
    { path, permission: isCopy ? 'READ' : 'MODIFY' },
    { path: newPath, permission: 'MODIFY' },
  )
  const { store, system } = scope
  checkLogin(call, scope, 500)
  checkReach(call, scope, 'operation500', path)
  const source = findItem(scope, path, 'FILES_PATH_NOT_FOUND')
  if (newPath === path) {
    throw new V3Refusal(404, `FILES_SRC_DST_SAME ${path} is both the source and the destination.`)
  }
  if (operation === 'SERVICE_MOVE_DIRECTORY_CONTENTS') {
    throw new V3Refusal(501, `The mock lacks the operation ${operation}.`)
  }
  checkLists(call, scope, source)

  const goesInside = store.item(system.id, newPath)?.type === 'dir'
  const destination = goesInside ? joinPath(newPath, nameOf(path)) : newPath
  checkReach(call, scope, 'operation500', destination)
  checkHost(call, scope, 'operation500', (host) =>
    isCopy
      ? denialToCopy(host, planCopy(store, source, destination))
      : denialToMove(host, source, destination),
  )
  ensureDirectory(call, scope, parentOf(newPath), (file) => halfDone(`${file.path} is a file.`))
  const obstacle = obstacleTo(store, source, destination, isCopy)
  if (obstacle) throw halfDone(obstacle)
  warnIf(call, 'V20', isAllSpaces(field('newPath')))

  if (isCopy) {
    copyItem(call, scope, source, destination)
    return success('FAPI_MVCP_COMPLETE Copied.', null, {})
  }
  moveItem(call, scope, source, destination)
  if (operation === 'MOVE') {
    const moved = moveGrants(call, scope, path, newPath)
    warnIf(call, 'V10', goesInside && moved.some(({ subject }) => isWithin(subject, path)))
  }
  return success('FAPI_MVCP_COMPLETE Moved.', null, {})
}

function obstacleTo(
  store: Store,
  source: Item,
  destination: string,
  isCopy: boolean,
): string | undefined {
  if (isWithin(destination, source.path)) return `${source.path} cannot go onto or into itself.`
  const old = store.item(source.system, destination)
  if (!old) return undefined
  if (old.type !== source.type) return `A file and a directory meet at ${destination}.`
  const hasContents = store.children(old, 0, 0).total > 0
  return hasContents && !isCopy ? `${destination} is not empty.` : undefined
}

function copyItem(call: Call, scope: Scope, source: Item, destination: string): void {
  const plan = planCopy(call.backend.store, source, destination)
  const modelFor = hostOf(scope, call.caller) && asCpMakesIt
  copy(call.backend, plan, ownedBy(call, scope), { modelFor })
  const [clash] = plan.clashes
  if (clash) throw halfDone(`A file and a directory meet at ${clash}. The rest was copied.`)
}

/** `cp` applies the umask to a directory even where default entries would set it aside. */
function asCpMakesIt(original: Item): Item {
  if (original.type === 'file') return original
  return { ...original, acl: withMode(original, modeOf(original) & ~UMASK) }
}

function moveItem(call: Call, { store, rows }: Scope, source: Item, destination: string): void {
  const old = store.item(source.system, destination)
  if (old) store.remove(old)
  move(call.backend, source, destination)
  const shares = rows.startingWith('SHARE', source.path)
  const leavesShares = shares.some(({ subject }) => isWithin(subject, source.path))
  warnIf(call, 'V11', leavesShares)
  warnOfLinksTo(call, source)
}

/**
 * The service rewrites the start of each path as plain text, row by row, in one transaction.
 * Gives the grants as they were before.
 */
function moveGrants(call: Call, { system, rows }: Scope, from: string, to: string): Row[] {
  const grants = sortedBy(grantsStartingWith(rows, from), ({ subject }) => subject)
  const draft = new Rows(rows)
  const add: Row[] = []
  for (const grant of grants) {
    const moved = { ...grant, subject: to + grant.subject.slice(from.length) }
    checkPath(moved.subject)
    if (draft.has(moved)) {
      warn(call, ['V13'])
      const cause = `${moved.username} already has ${moved.kind} on ${moved.subject}.`
      throw halfDone(`The files moved, but no grant did: ${cause}`)
    }
    draft.change({ remove: [grant], add: [moved] })
    add.push(moved)
  }
  changeRows(call, system, { remove: grants, add })
  const movedSiblings = grants.some(({ subject }) => !isWithin(subject, from))
  warnIf(call, 'V12', movedSiblings)
  return grants
}
