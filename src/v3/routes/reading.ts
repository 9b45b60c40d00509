import { encodeSegment, isOn } from '../../base/url.js'
import { sendFile } from '../../http/download.js'
import { mimeTypeOf } from '../../http/media-type.js'
import { nameOf, ROOT } from '../../model/path.js'
import { type Item, lastModifiedOf, sizeOf } from '../../model/world.js'
import { invalid, success, V3Refusal } from '../answers.js'
import type { Call, CallOf } from '../call.js'
import { authorize } from '../checks.js'
import { integerIn, pathOf } from '../input.js'
import type { Answer } from '../operations.js'
import type { Scope } from '../rules/access.js'
import type { FileEntry } from '../wire.js'
import { LONGEST_PAGE } from '../wire.js'

export function listRoot(call: CallOf<'listRoot'>): Answer<'listRoot'> {
  return list(call, ROOT)
}

export function listFiles(call: CallOf<'listFiles'>): Answer<'listFiles'> {
  return list(call, pathOf(call))
}

function list(call: CallOf<'listRoot'>, path: string): Answer<'listFiles'> {
  const { query } = call
  const limit = integerIn(query, 'limit', LONGEST_PAGE, invalid)
  const offset = integerIn(query, 'offset', 0, invalid)
  if (limit < 0 || limit > LONGEST_PAGE) throw invalid(`"limit" must be from 0 to ${LONGEST_PAGE}.`)
  if (offset < 0) throw invalid('"offset" must not be negative.')
  const { store, system } = readable(call, path)
  const item = store.item(system.id, path)
  if (!item) throw nothingAt('FILES_CLIENT_SSH_NOT_FOUND', path)

  const contentsOf = (directory: Item): Item[] => {
    const { items } = store.children(directory, offset, offset + limit)
    if (!isOn(query, 'recurse')) return items
    const directories = items.filter(({ type }) => type === 'dir')
    return items.concat(directories.flatMap(contentsOf))
  }
  const items = item.type === 'dir' ? contentsOf(item) : [item].slice(offset, offset + limit)
  return success('FAPI_OP_COMPLETE Listed.', items.map(describe), {})
}

export function downloadFile(call: CallOf<'downloadFile'>): Answer<'downloadFile'> {
  const path = pathOf(call)
  const { store, system } = readable(call, path)
  const item = store.item(system.id, path)
  if (!item) throw nothingAt('FILES_CONT_NO_FILEINFO', path)
  if (isOn(call.query, 'zip')) throw new V3Refusal(501, 'The mock lacks zip downloads.')
  if (item.type === 'dir') throw new V3Refusal(400, `FILES_CONT_DIR_NOZIP ${path} is a directory.`)
  return sendFile(call.request, item, {
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': disposition(nameOf(path)),
    'Cache-Control': 'max-age=3600',
  })
}

export function nothingAt(code: string, path: string): V3Refusal {
  return new V3Refusal(404, `${code} There is nothing at ${path}.`)
}

const FOR_SERVICES = [
  { name: 'impersonationId', code: 'FILES_UNAUTH_IMPERSONATE' },
  { name: 'sharedCtx', code: 'FILES_UNAUTH_SHAREDCTX' },
] as const

function readable(call: Call<'systemId', 'impersonationId' | 'sharedCtx'>, path: string): Scope {
  const sent = FOR_SERVICES.find(({ name }) => call.query.get(name)?.trim())
  if (sent) throw new V3Refusal(403, `${sent.code} Only a service may send ${sent.name}.`)
  return authorize(call, { path, permission: 'READ' })
}

/** The service's own form, where a header can carry the name. */
function disposition(name: string): string {
  const plain = name.replace(/[^ -~\xa0-\xff]|["\\]/gu, '_')
  const header = `attachment; filename="${plain}"`
  return plain === name ? header : `${header}; filename*=UTF-8''${encodeSegment(name)}`
}

function describe(item: Item): FileEntry {
  const isFile = item.type === 'file'
  return {
    mimeType: isFile ? mimeTypeOf(item) : null,
    type: item.type,
    owner: item.owner,
    group: item.owner,
    nativePermissions: isFile ? 'rw-rw----' : 'rwxrwx---',
    url: `tapis://${item.system}${item.path}`,
    lastModified: lastModifiedOf(item),
    name: nameOf(item.path),
    path: item.path.slice(1),
    size: sizeOf(item),
  }
}
