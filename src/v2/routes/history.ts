import { Refusal } from '../../base/refusal.js'
import type { Note } from '../../model/journal.js'
import { READ } from '../../model/permission.js'
import type { Item } from '../../model/world.js'
import type { Call, CallOf } from '../call.js'
import { existing, locate, may } from '../locate.js'
import type { SuccessOf } from '../operations.js'
import { pageOf } from '../query.js'
import type { HistoryEvent } from '../wire.js'

const DESCRIPTIONS = {
  CREATED: 'The item was created.',
  STAGING_QUEUED: 'The upload was accepted.',
  STAGING_COMPLETED: 'The upload was stored.',
  MOVED: 'The item was moved.',
  RENAME: 'The item was renamed.',
  DOWNLOAD: 'The file was downloaded.',
  PERMISSION_REVOKE: 'A permission was revoked.',
  PERMISSION_GRANT: 'A permission was granted.',
}

export type FileEvent = keyof typeof DESCRIPTIONS

export function note(by: string, ...statuses: FileEvent[]): Note {
  return { by, statuses }
}

export function recordEvents(
  { backend, caller }: Call,
  { system, path }: Item,
  ...events: FileEvent[]
): void {
  backend.journal.record({ system, path, own: note(caller, ...events) })
}

export function listHistory(call: CallOf<'listHistory'>): SuccessOf<'listHistory'> {
  const target = locate(call)
  const item = existing(target)
  if (!may(call, target, item.path, READ)) {
    throw new Refusal(403, 'User does not have permission to view this job history')
  }
  const descriptions: Record<string, string> = DESCRIPTIONS
  const events = call.backend.journal.historyOf(item).notes.flatMap(({ statuses, by, time }) =>
    statuses.map(
      (status): HistoryEvent => ({
        status,
        created: new Date(time).toISOString(),
        createdBy: by,
        description: descriptions[status] ?? status,
      }),
    ),
  )
  return { status: 200, result: events.slice(...pageOf(call.query)) }
}
