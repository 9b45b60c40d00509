import { randomUuid } from '../../base/bytes.js'
import { LIMITS } from '../../base/limits.js'
import { Refusal } from '../../base/refusal.js'
import { quote, sum } from '../../base/values.js'
import { copy, planCopy } from '../../model/edits.js'
import { isWithin, parentOf } from '../../model/path.js'
import type { PathPermission } from '../../model/rows.js'
import type { Transfer, TransferPart } from '../../model/transfer.js'
import { invalid, success, V3Refusal } from '../answers.js'
import type { Call, CallOf } from '../call.js'
import {
  authorizeOn,
  checkLogin,
  checkNotForServices,
  findItem,
  findSystemById,
} from '../checks.js'
import { describeAccepted, describeTransfer } from '../describe-transfer.js'
import { integerIn, jsonOf } from '../input.js'
import type { Answer } from '../operations.js'
import type { Scope } from '../rules/access.js'
import { cleanPath } from '../rules/paths.js'
import { checked, transferBody } from '../schemas.js'
import { LONGEST_PAGE } from '../wire.js'
import { FOR_SERVICES } from './listings.js'
import { ensureDirectory, ownedBy } from './writing.js'

interface End {
  scope: Scope
  path: string
}

export function createTransfer(call: Call): Answer<'createTransfer'> {
  const { journal, clock, store } = call.backend
  const { tag, elements } = checked(transferBody, jsonOf(call, invalid), invalid)
  if (!elements?.length)
    throw new V3Refusal(500, 'FILES_TXFR_ERR A transfer needs at least one element.')
  const allowed = elements.map((element) => ({
    element,
    from: authorizedEnd(call, element.sourceURI, 'READ'),
    to: authorizedEnd(call, element.destinationURI, 'MODIFY'),
  }))

  let itemsLeft = LIMITS.items
  const parts = allowed.map(({ element, from, to }): TransferPart => {
    const outcome = attempt(call, from, to, itemsLeft)
    itemsLeft -= outcome.items
    const isOptional = element.optional ?? false
    return {
      source: element.sourceURI,
      destination: element.destinationURI,
      isOptional,
      ...outcome,
    }
  })
  const transfer: Transfer = {
    number: (journal.transfers.at(-1)?.number ?? 0) + 1,
    uuid: randomUuid(),
    username: call.caller,
    tag: tag ?? undefined,
    time: clock.now(),
    parts,
  }
  journal.recordTransfer(transfer)
  return success(
    'FAPI_TXFR_CREATED Transfer accepted.',
    describeAccepted(transfer, store.tenant()),
    {},
  )
}

export function getTransfer(call: Call<'id', 'impersonationId'>): Answer<'getTransfer'> {
  checkNotForServices(call.query, { impersonationId: FOR_SERVICES.impersonationId })
  const task = describeTransfer(ownTransfer(call), call.backend.store.tenant())
  return success('TAPIS_FOUND Task found.', task, {})
}

export function cancelTransfer(call: Call<'id'>): Answer<'cancelTransfer'> {
  ownTransfer(call)
  return success('FAPI_TXFR_CANCELLED The task had already ended.', null, {})
}

export function listTransfers({
  backend,
  caller,
  query,
}: CallOf<'listTransfers'>): Answer<'listTransfers'> {
  const limit = integerIn(query, 'limit', LONGEST_PAGE, invalid)
  const offset = integerIn(query, 'offset', 0, invalid)
  if (limit < 0 || offset < 0) throw invalid('"limit" and "offset" must not be negative.')
  const own = backend.journal.transfers.filter(({ username }) => username === caller).reverse()
  const tasks = own
    .slice(offset, offset + limit)
    .map((each) => describeTransfer(each, backend.store.tenant()))
  return success('TAPIS_FOUND Tasks found.', tasks, {})
}

function ownTransfer({ backend, caller, param }: Call<'id'>): Transfer {
  const transfer = backend.journal.transfers.find(({ uuid }) => uuid === param('id'))
  if (!transfer)
    throw new V3Refusal(404, `FILES_TXFR_SVC_NOT_FOUND There is no task ${quote(param('id'))}.`)
  if (transfer.username === caller) return transfer
  throw new V3Refusal(403, "FILES_TASK_UNAUTH Only a task's maker may see it.")
}

/** The service judges each end as for `ops`, but answers any refusal with 500. */
function authorizedEnd(call: Call, uri: string, permission: PathPermission): End {
  if (/^https?:/i.test(uri))
    throw new V3Refusal(501, 'The mock lacks transfers from or to the web.')
  const [, systemId, rawPath = ''] = /^tapis:\/\/([^/]+)\/?(.*)$/s.exec(uri) ?? []
  if (!systemId) throw invalid(`${quote(uri)} is not of the form tapis://SYSTEM/PATH.`)
  const path = cleanPath(rawPath)
  try {
    return {
      scope: authorizeOn(call, findSystemById(call, systemId), [{ path, permission }]),
      path,
    }
  } catch (error) {
    throw error instanceof V3Refusal ? new V3Refusal(500, `FILES_TXFR_ERR ${error.message}`) : error
  }
}

/** What the service would refuse only later fails the task. A limit of the mock refuses the request. */
function attempt(
  call: Call,
  from: End,
  to: End,
  itemsLeft: number,
): Pick<TransferPart, 'items' | 'bytes' | 'failure'> {
  try {
    return { ...copyBetween(call, from, to, itemsLeft), failure: undefined }
  } catch (error) {
    if (!(error instanceof V3Refusal)) throw error
    return { items: 0, bytes: 0, failure: error.message }
  }
}

function copyBetween(
  call: Call,
  from: End,
  to: End,
  itemsLeft: number,
): { items: number; bytes: number } {
  const { store } = call.backend
  const fail = (cause: string): Refusal => new V3Refusal(500, `FILES_TXFR_SVC_ERR ${cause}`)
  checkLogin(call, from.scope, 401)
  checkLogin(call, to.scope, 401)
  const source = findItem(from.scope, from.path)
  const system = to.scope.system.id
  if (system === source.system && isWithin(to.path, source.path)) {
    throw fail(`${source.path} cannot go onto or into itself.`)
  }
  const plan = planCopy(store, source, to.path, system)
  const [clash] = plan.clashes
  if (clash) throw fail(`A file and a directory meet at ${clash}.`)
  if (plan.steps.length > itemsLeft) {
    throw new Refusal(413, `One transfer copies at most ${LIMITS.items} items. Split it up.`)
  }

  ensureDirectory(call, to.scope, parentOf(to.path), (file) => fail(`${file.path} is a file.`))
  copy(call.backend, plan, ownedBy(call))
  return {
    items: plan.steps.length,
    bytes: sum(plan.steps, ({ original }) => original.content.length),
  }
}
