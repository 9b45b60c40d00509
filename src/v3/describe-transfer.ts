import { sum } from '../base/values.js'
import { formatAddress } from '../model/address.js'
import { joinPath } from '../model/path.js'
import type { Transfer, TransferEnd, TransferItem, TransferPart } from '../model/transfer.js'
import { inMicroseconds } from './times.js'
import type { TransferStep, TransferTask } from './wire.js'

/** How often the service tries an item. */
const TRIES = { left: 0, copied: 1, failed: 3 }

/** A task as the service first answers with it, before any work is done. */
export function describeAccepted(transfer: Transfer, tenantId: string): TransferTask {
  const { number, uuid, username, tag, time } = transfer
  return {
    id: number,
    uuid,
    username,
    tenantId,
    tag: tag ?? null,
    status: 'ACCEPTED',
    created: inMicroseconds(time),
    startTime: null,
    endTime: null,
    parentTasks: null,
    estimatedTotalBytes: 0,
    totalBytesTransferred: 0,
    totalTransfers: 0,
    completeTransfers: 0,
    errorMessage: null,
  }
}

/** With its outcome, but no counters. */
export function describeTransfer(transfer: Transfer, tenantId: string): TransferTask {
  const failed = transfer.parts.filter(({ failure }) => failure)
  const errorMessage = failed.find(({ isOptional }) => !isOptional)?.failure ?? null
  // The service waits for ever for an item that has failed in an optional part.
  const isStuck = !errorMessage && failed.some(({ items }) => items.length > 0)
  const ending = errorMessage ? 'FAILED' : 'COMPLETED'
  const time = inMicroseconds(transfer.time)
  return {
    ...describeAccepted(transfer, tenantId),
    status: unlessCancelled(transfer, isStuck ? 'IN_PROGRESS' : ending),
    startTime: time,
    endTime: isStuck ? null : time,
    errorMessage,
  }
}

export function describeSummary(transfer: Transfer, tenantId: string): TransferTask {
  const items = transfer.parts.flatMap((part) => part.items)
  return {
    ...describeTransfer(transfer, tenantId),
    estimatedTotalBytes: sum(items, ({ size }) => size),
    totalBytesTransferred: sum(items, bytesTransferred),
    totalTransfers: items.length,
    completeTransfers: items.filter((item) => itemStatus(transfer, item) === 'COMPLETED').length,
  }
}

export function describeDetails(transfer: Transfer, tenantId: string): TransferTask {
  const time = inMicroseconds(transfer.time)
  let lastId = 0
  const nextStep = () => {
    lastId++
    return {
      id: lastId,
      uuid: transfer.uuid.slice(0, -8) + lastId.toString(16).padStart(8, '0'),
      taskId: transfer.number,
      tenantId,
      username: transfer.username,
      srcSharedCtxGrantor: null,
      destSharedCtxGrantor: null,
      created: time,
      startTime: time,
      endTime: time,
    }
  }

  const parentTasks = transfer.parts.map((part) => {
    const step = nextStep()
    const children = part.items.map((item) => ({
      ...nextStep(),
      ...describeItem(transfer, part, item),
      parentTaskId: step.id,
    }))
    const hasStarted = !part.failure || children.length > 0
    return {
      ...step,
      ...describePart(transfer, part),
      startTime: hasStarted ? time : null,
      children,
    }
  })
  return { ...describeSummary(transfer, tenantId), parentTasks }
}

function describePart(transfer: Transfer, part: TransferPart): Omit<TransferStep, 'id'> {
  const { source, destination, isOptional, items, failure } = part
  const failedStatus = isOptional ? 'FAILED_OPT' : 'FAILED'
  return {
    sourceURI: uriOf(source),
    destinationURI: uriOf(destination),
    status: unlessCancelled(transfer, failure ? failedStatus : 'COMPLETED'),
    totalBytes: sum(items, ({ type, size }) => (type === 'file' ? size : 0)),
    bytesTransferred: 0,
    optional: isOptional,
    tag: transfer.tag ?? null,
    transferType: 'TRANSFER',
    errorMessage: failure ?? null,
    finalMessage: failure ? 'Failed' : 'Completed',
  }
}

function describeItem(transfer: Transfer, part: TransferPart, item: TransferItem) {
  return {
    sourceURI: formatAddress({ system: part.source.system, path: item.from }, 'v3'),
    destinationURI: formatAddress({ system: part.destination.system, path: item.to }, 'v3'),
    status: itemStatus(transfer, item),
    totalBytes: item.size,
    bytesTransferred: bytesTransferred(item),
    optional: false,
    tag: null,
    transferType: null,
    errorMessage: item.outcome === 'failed' ? (part.failure ?? null) : null,
    finalMessage: null,
    isDir: item.type === 'dir',
    dir: item.type === 'dir',
    retries: TRIES[item.outcome],
    externalTaskId: '',
    children: null,
  }
}

function itemStatus(transfer: Transfer, { outcome }: TransferItem): string {
  return unlessCancelled(transfer, outcome === 'failed' ? 'FAILED' : 'COMPLETED')
}

function unlessCancelled({ isCancelled }: Transfer, status: string): string {
  return isCancelled ? 'CANCELLED' : status
}

/** The service counts only the bytes that it did not have to send. */
function bytesTransferred({ outcome, size }: TransferItem): number {
  return outcome === 'left' ? size : 0
}

function uriOf({ system, path, endsInSlash }: TransferEnd): string {
  return formatAddress({ system, path: endsInSlash ? joinPath(path, '') : path }, 'v3')
}
