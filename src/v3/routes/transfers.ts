import type * as z from 'zod/mini'
import { randomUuid } from '../../base/bytes.js'
import { isOn } from '../../base/url.js'
import { quote } from '../../base/values.js'
import type { PathPermission } from '../../model/rows.js'
import type { Transfer, TransferEnd } from '../../model/transfer.js'
import { invalid, success, V3Refusal } from '../answers.js'
import type { Call, CallOf } from '../call.js'
import { authorizeOn, checkNotForServices, findSystemById } from '../checks.js'
import {
  describeAccepted,
  describeDetails,
  describeSummary,
  describeTransfer,
} from '../describe-transfer.js'
import { integerIn, jsonOf } from '../input.js'
import type { SuccessOf } from '../operations.js'
import { cleanPath, endsInSlash } from '../rules/paths.js'
import { type Element, runTransfer } from '../run-transfer.js'
import { checked, transferBody, type transferElement } from '../schemas.js'
import { LONGEST_PAGE } from '../wire.js'

const FOR_SERVICES = { impersonationId: 'FILES_UNAUTH_IMPERSONATE_TXFR' }

export function createTransfer(call: Call): SuccessOf<'createTransfer'> {
  const { journal, clock, store } = call.backend
  const { tag, elements } = checked(transferBody, jsonOf(call, invalid), invalid)
  if (!elements?.length) throw rejected('A transfer needs at least one element.')
  if (elements.some((each) => each.srcSharedCtx?.trim() || each.destSharedCtx?.trim())) {
    throw new V3Refusal(
      403,
      'FILES_UNAUTH_SHAREDCTX_TXFR Only a service may send a shared context.',
    )
  }
  const allowed = elements.map((element) => authorized(call, element))
  const parts = runTransfer(call, allowed)
  const transfer: Transfer = {
    number: (journal.transfers.all().at(-1)?.number ?? 0) + 1,
    uuid: randomUuid(),
    username: call.caller,
    tag: tag ?? undefined,
    time: clock.now(),
    parts,
    isCancelled: false,
  }
  journal.transfers = journal.transfers.with(transfer)
  const task = describeAccepted(transfer, store.tenant())
  return success('FAPI_TXFR_CREATED Transfer accepted.', task, {})
}

export function getTransfer(call: CallOf<'getTransfer'>): SuccessOf<'getTransfer'> {
  checkNotForServices(call.query, FOR_SERVICES)
  const describe = isOn(call.query, 'includeSummary') ? describeSummary : describeTransfer
  const task = describe(ownTransfer(call), call.backend.store.tenant())
  return success('TAPIS_FOUND Task found.', task, {})
}

export function getTransferDetails(
  call: CallOf<'getTransferDetails'>,
): SuccessOf<'getTransferDetails'> {
  checkNotForServices(call.query, FOR_SERVICES)
  const task = describeDetails(ownTransfer(call), call.backend.store.tenant())
  return success('TAPIS_FOUND Task found.', task, {})
}

export function cancelTransfer(call: Call<'id'>): SuccessOf<'cancelTransfer'> {
  const { journal } = call.backend
  journal.transfers = journal.transfers.withCancelled(ownTransfer(call))
  return success('FAPI_TXFR_CANCELLED Task cancelled. What it has copied stays.', null, {})
}

export function listTransfers(call: CallOf<'listTransfers'>): SuccessOf<'listTransfers'> {
  const { journal, store } = call.backend
  const limit = integerIn(call.query, 'limit', LONGEST_PAGE, invalid)
  const offset = integerIn(call.query, 'offset', 0, invalid)
  if (limit > LONGEST_PAGE) throw invalid(`"limit" must be at most ${LONGEST_PAGE}.`)
  if (offset < 0) throw invalid('"offset" must not be negative.')
  if (limit < 0) throw rejected('"limit" must not be negative.')
  const own = journal.transfers.all().filter(({ username }) => username === call.caller)
  const page = own.reverse().slice(offset, offset + limit)
  const tasks = page.map((each) => describeTransfer(each, store.tenant()))
  return success('TAPIS_FOUND Tasks found.', tasks, {})
}

function ownTransfer({ backend, caller, param }: Call<'id'>): Transfer {
  const transfer = backend.journal.transfers.all().find(({ uuid }) => uuid === param('id'))
  if (!transfer) {
    throw new V3Refusal(404, `FILES_TXFR_SVC_NOT_FOUND There is no task ${quote(param('id'))}.`)
  }
  if (transfer.username === caller) return transfer
  throw new V3Refusal(403, "FILES_TASK_UNAUTH Only a task's maker may see or cancel it.")
}

function authorized(call: Call, element: z.output<typeof transferElement>): Element {
  if (element.transferType === 'SERVICE_MOVE_DIRECTORY_CONTENTS') {
    throw rejected(`Only a service may ask for ${element.transferType}.`)
  }
  return {
    source: authorizedEnd(call, element.sourceURI, 'READ'),
    destination: authorizedEnd(call, element.destinationURI, 'MODIFY'),
    isOptional: element.optional ?? false,
  }
}

/** The service judges each end as for `ops`, but answers any refusal with 500. */
function authorizedEnd(call: Call, uri: string, permission: PathPermission): TransferEnd {
  if (/^https?:/i.test(uri)) {
    if (permission === 'MODIFY') throw rejected('A destination cannot be on the web.')
    throw new V3Refusal(501, 'The mock lacks transfers from the web.')
  }
  const [, system, sentPath = ''] = /^tapis:\/\/([^/]+)\/?(.*)$/s.exec(uri) ?? []
  if (!system) throw invalid(`${quote(uri)} is not of the form tapis://SYSTEM/PATH.`)
  const path = cleanPath(sentPath)
  try {
    authorizeOn(call, findSystemById(call, system), [{ path, permission }])
  } catch (error) {
    throw error instanceof V3Refusal ? rejected(error.message) : error
  }
  return { system, path, endsInSlash: endsInSlash(sentPath) }
}

function rejected(cause: string): V3Refusal {
  return new V3Refusal(500, `FILES_TXFR_ERR ${cause}`)
}
