import { sortedBy, sum } from '../../base/values.js'
import { warn } from '../../http/api.js'
import type { Reply } from '../../http/reply.js'
import { copy, move, planCopy, planMove } from '../../model/edits.js'
import { checkPath, isWithin, joinPath, nameOf, parentOf } from '../../model/path.js'
import { type Row, Rows } from '../../model/rows.js'
import type { Store } from '../../model/store.js'
import { rowWeight } from '../../model/weight.js'
import type { Item } from '../../model/world.js'
import { invalid, success, V3Refusal } from '../answers.js'
import { type Call, changeRows, warnIf } from '../call.js'
import { authorize } from '../checks.js'
import { fieldsOf, pathOf } from '../input.js'
import type { Scope } from '../rules/access.js'
import { cleanPath } from '../rules/paths.js'
import { nothingAt } from './reading.js'
import { directoryAt, grantsFrom, ownedBy } from './writing.js'

const OPERATIONS = [
  'MOVE',
  'COPY',
  'SERVICE_MOVE_FILE_OR_DIRECTORY',
  'SERVICE_MOVE_DIRECTORY_CONTENTS',
]

export function moveOrCopy(call: Call): Reply {
  const { path } = pathOf(call)
  const field = fieldsOf(call, { operation: OPERATIONS, newPath: [] })
  if (!field) throw invalid('The body is empty. Send {"operation": …, "newPath": …}.')
  const operation = field('operation')
  const newPath = cleanPath(field('newPath'))
  const isCopy = operation === 'COPY'
  const scope = authorize(call, [path, isCopy ? 'READ' : 'MODIFY'], [newPath, 'MODIFY'])
  const { store, system } = scope
  const source = store.item(system.id, path)
  if (!source) throw nothingAt('FILES_PATH_NOT_FOUND', path)
  if (newPath === path) {
    throw new V3Refusal(404, `FILES_SRC_DST_SAME ${path} is both the source and the destination.`)
  }
  if (operation === 'SERVICE_MOVE_DIRECTORY_CONTENTS') {
    throw new V3Refusal(501, `The mock lacks the operation ${operation}.`)
  }

  const goesInside = store.item(system.id, newPath)?.type === 'dir'
  const target = goesInside ? joinPath(newPath, nameOf(path)) : newPath
  const old = store.item(system.id, target)
  const obstacle = obstacleTo(store, source, target, old, isCopy)
  // All that can pass a limit is worked out first, since nothing below is ever undone.
  const plan = isCopy && !obstacle ? planCopy(store, source, target) : undefined
  const grants = operation === 'MOVE' ? grantsFrom(scope.rows, path) : []
  const ofItems = isCopy || obstacle ? 0 : Math.max(planMove(store, source, target), 0)
  const ofRows = sum(grants, ({ username, subject }) => {
    const moved = newPath + subject.slice(path.length)
    checkPath(moved)
    return rowWeight({ username, subject: moved })
  })

  directoryAt(
    call,
    scope,
    parentOf(newPath),
    (file) => failure(`${file.path} is a file.`),
    plan?.growth ?? { weight: ofItems + ofRows },
  )
  if (obstacle) throw failure(obstacle)
  call.trace.changed = true
  warnIf(call, 'V20', /^ +$/.test(field('newPath')))
  if (plan) {
    copy(call.backend, plan, ownedBy(call))
    if (plan.clashes.length > 0) {
      throw failure(`A file and a directory meet at ${plan.clashes[0]}. The rest was copied.`)
    }
  } else {
    if (old) store.remove(old)
    move(call.backend, source, target)
    warnIf(
      call,
      'V11',
      scope.rows.startingWith('SHARE', path).some(({ subject }) => isWithin(subject, path)),
    )
    moveGrants(call, scope, grants, path, newPath)
    warnIf(call, 'V10', goesInside && grants.some(({ subject }) => isWithin(subject, path)))
  }
  return success(`FAPI_MVCP_COMPLETE ${isCopy ? 'Copied' : 'Moved'}.`, null, {})
}

function obstacleTo(
  store: Store,
  source: Item,
  target: string,
  old: Item | undefined,
  isCopy: boolean,
): string | undefined {
  if (isWithin(target, source.path)) return `${source.path} cannot go onto or into itself.`
  if (old && old.type !== source.type) return `A file and a directory meet at ${target}.`
  return old && !isCopy && store.children(old, 0, 0).total > 0
    ? `${target} is not empty.`
    : undefined
}

/** The service rewrites the start of each path as plain text, row by row, in one transaction. */
function moveGrants(
  call: Call,
  { system, rows }: Scope,
  grants: Row[],
  from: string,
  to: string,
): void {
  const draft = new Rows(rows)
  const add = sortedBy(grants, ({ subject }) => subject).map((row) => {
    const moved = { ...row, subject: to + row.subject.slice(from.length) }
    if (draft.has(moved)) {
      warn(call, ['V13'])
      throw failure(
        `The files moved, but no grant did: ${row.username} already has ${row.kind} on ${moved.subject}.`,
      )
    }
    draft.change({ remove: [row], add: [moved] })
    return moved
  })
  changeRows(call, system, { remove: grants, add })
  warnIf(
    call,
    'V12',
    grants.some(({ subject }) => !isWithin(subject, from)),
  )
}

function failure(cause: string): V3Refusal {
  return new V3Refusal(500, `FILES_OPSC_ERR ${cause}`)
}
