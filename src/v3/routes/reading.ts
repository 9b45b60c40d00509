import { encodeSegment, isOn } from '../../base/url.js'
import { sendFile } from '../../http/download.js'
import { mimeTypeOf } from '../../http/media-type.js'
import type { Reply } from '../../http/reply.js'
import { nameOf } from '../../model/path.js'
import { type Item, lastModifiedOf, sizeOf } from '../../model/world.js'
import { invalid, success, V3Refusal } from '../answers.js'
import type { Call } from '../call.js'
import { authorize } from '../checks.js'
import { integerIn, pathOf } from '../input.js'
import type { Scope } from '../rules/access.js'
import type { FileEntry } from '../wire.js'
import { LONGEST_PAGE } from '../wire.js'

export function listFiles(call: Call): Reply {
  const { query } = call
  const { path } = pathOf(call)
  const limit = integerIn(query, 'limit', LONGEST_PAGE, invalid)
  const offset = integerIn(query, 'offset', 0, invalid)
  if (limit < 0 || limit > LONGEST_PAGE) throw invalid(`"limit" must be from 0 to ${LONGEST_PAGE}.`)
  if (offset < 0) throw invalid('"offset" must not be negative.')
  const { store, system } = readable(call, path)
  const item = store.item(system.id, path)
  if (!item) throw nothingAt('FILES_CLIENT_SSH_NOT_FOUND', path)

  const list = (directory: Item): Item[] => {
    const { items } = store.children(directory, offset, offset + limit)
    return isOn(query, 'recurse')
      ? items.concat(items.filter(({ type }) => type === 'dir').flatMap(list))
      : items
  }
  const items = item.type === 'dir' ? list(item) : [item].slice(offset, offset + limit)
  return success('FAPI_OP_COMPLETE Listed.', items.map(describe), {})
}

export function downloadFile(call: Call): Reply {
  const { path } = pathOf(call)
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

function readable(call: Call, path: string): Scope {
  for (const [name, code] of Object.entries({
    impersonationId: 'FILES_UNAUTH_IMPERSONATE',
    sharedCtx: 'FILES_UNAUTH_SHAREDCTX',
  })) {
    if (call.query.get(name)?.trim()) {
      throw new V3Refusal(403, `${code} Only a service may send ${name}.`)
    }
  }
  return authorize(call, [path, 'READ'])
}

/** The service's own form, where a header can carry the name. */
function disposition(name: string): string {
  const plain = name.replace(/[^ -~\xa0-\xff]|["\\]/gu, '_')
  return `attachment; filename="${plain}"${plain === name ? '' : `; filename*=UTF-8''${encodeSegment(name)}`}`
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
