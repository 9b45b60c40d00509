import type { Refusal } from '../../base/refusal.js'
import { isOn } from '../../base/url.js'
import { sortedBy } from '../../base/values.js'
import { success, V3Refusal } from '../answers.js'
import type { CallOf } from '../call.js'
import { warnIf } from '../call.js'
import { checkSees, findSystem } from '../checks.js'
import { describeSystem, selectFields } from '../describe-system.js'
import { integerIn } from '../input.js'
import type { Answer } from '../operations.js'
import { PUBLIC_NAMES, type Scope, scopeOf, sees, seesByRow, systemShare } from '../rules/access.js'
import { parseSearch } from '../search.js'
import type { ListMetadata } from '../wire.js'

const isOwned = ({ system }: Scope, caller: string): boolean => system.owner === caller

const LIST_TYPES = new Map<string, (scope: Scope, caller: string) => unknown>([
  ['OWNED', isOwned],
  ['SHARED_PUBLIC', (scope) => systemShare(scope, PUBLIC_NAMES)],
  // Being an admin adds none.
  ['ALL', (scope, caller) => isOwned(scope, caller) || seesByRow(scope, caller)],
])

export function getSystem(call: CallOf<'getSystem'>): Answer<'getSystem'> {
  const scope = findSystem(call)
  checkSees(call, scope)
  const system = selectFields(call, describeSystem(scope, call.caller), {
    byDefault: 'allAttributes',
  })
  return success('TAPIS_FOUND System found.', system, null)
}

export function listSystems(call: CallOf<'listSystems'>): Answer<'listSystems'> {
  const { query, caller } = call
  const { store } = call.backend
  const notAnInteger = (cause: string): Refusal =>
    new V3Refusal(400, `TAPIS_QUERY_PARAM_NOTINT ${cause}`, 'filter')
  const limit = integerIn(query, 'limit', 100, notAnInteger)
  const skip = integerIn(query, 'skip', 0, notAnInteger)
  const orderBy = query.get('orderBy') || null
  const startAfter = query.get('startAfter') || null
  const matches = parseSearch(query.get('search') ?? '')
  const listType = query.get('listType')?.toUpperCase()
  const isListed = LIST_TYPES.get(listType || 'OWNED')
  if (!isListed) {
    throw new V3Refusal(
      500,
      `SYSAPI_SELECT_ERROR listType must be one of ${[...LIST_TYPES.keys()].join(', ')}.`,
    )
  }

  const visible = sortedBy(store.systems(), ({ id }) => id)
    .map((system) => scopeOf(store, system))
    .filter((scope) => sees(scope, caller))
    .map((scope) => ({ scope, system: describeSystem(scope, caller) }))
    .filter(({ system }) => matches(system))
  const found = visible.filter(({ scope }) => isListed(scope, caller)).map(({ system }) => system)
  const isDescending = /^id\(desc\)/i.test(orderBy ?? '')
  if (isDescending) found.reverse()

  const comesAfter = (id: string, other: string): boolean =>
    isDescending ? id < other : id > other
  const rest = startAfter === null ? found : found.filter(({ id }) => comesAfter(id, startAfter))
  const page = limit < 0 ? rest : rest.slice(Math.max(skip, 0)).slice(0, limit)
  const result = page.map((system) =>
    selectFields(call, system, {
      byDefault: 'summaryAttributes',
      errorCode: 'SYSAPI_SELECT_ERROR',
    }),
  )
  const seemsComplete = (!listType || listType === 'ALL') && limit !== 0
  warnIf(call, 'V28', seemsComplete && found.length < visible.length)
  const total = limit === 0 ? 0 : found.length
  const metadata: ListMetadata = {
    recordCount: page.length,
    recordLimit: limit,
    recordsSkipped: skip,
    orderBy,
    startAfter,
    totalCount: isOn(query, 'computeTotal') ? total : -1,
  }
  return success('TAPIS_FOUND Systems found.', result, metadata)
}
