import { toCurl } from '../base/curl.js'
import { printable } from '../base/terminal.js'
import { bearerHeader } from '../http/tokens.js'
import type { LoggedRequest } from '../mock/request-log.js'
import { UPLOAD_FIELD } from '../v2/fields.js'
import { tapisHeader } from '../v3/wire.js'
import { namespaceHeader } from './control.js'

export function curlOf(serverUrl: string, request: LoggedRequest): string {
  const { method, target, user, namespace, contentType, body, upload } = request
  const isV3 = /^\/+v3/.test(target)
  const headerFor = isV3 ? tapisHeader : bearerHeader
  const headers = {
    ...namespaceHeader(namespace),
    ...(contentType && { 'Content-Type': contentType }),
  }
  // In quotes, or curl would read a comma or a semicolon in the name as its own.
  const parts = upload
    ? [`${isV3 ? 'file' : UPLOAD_FIELD}=@${printable(JSON.stringify(upload))}`]
    : []
  return toCurl({
    method,
    url: serverUrl + target,
    tokenHeader: user && headerFor('$TAPIS_TOKEN').join(': '),
    headers,
    // Line breaks are safe inside the quotes, but a terminal would act on other control characters.
    body: body?.replace(/[^\r\n\t]+/g, printable),
    parts,
  })
}
