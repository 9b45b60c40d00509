import { sum } from '../base/values.js'
import type { Transfer, TransferPart } from '../model/transfer.js'
import { inMicroseconds } from './times.js'
import type { TransferTask } from './wire.js'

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

export function describeTransfer(transfer: Transfer, tenantId: string): TransferTask {
  const { parts, time } = transfer
  const errorMessage = parts.find((part) => part.failure && !part.isOptional)?.failure ?? null
  const bytes = sum(parts, (part) => part.bytes)
  const items = sum(parts, (part) => part.items)
  return {
    ...describeAccepted(transfer, tenantId),
    status: errorMessage ? 'FAILED' : 'COMPLETED',
    startTime: inMicroseconds(time),
    endTime: inMicroseconds(time),
    parentTasks: parts.map((part, index) => ({
      id: index + 1,
      sourceURI: part.source,
      destinationURI: part.destination,
      status: statusOf(part),
      totalBytes: part.bytes,
      bytesTransferred: part.bytes,
      errorMessage: part.failure ?? null,
    })),
    estimatedTotalBytes: bytes,
    totalBytesTransferred: bytes,
    totalTransfers: items,
    completeTransfers: items,
    errorMessage,
  }
}

function statusOf({ failure, isOptional }: TransferPart): string {
  if (!failure) return 'COMPLETED'
  return isOptional ? 'FAILED_OPT' : 'FAILED'
}
