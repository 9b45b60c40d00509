import type { JSX } from 'preact'
import { toCurl } from '../base/curl.js'
import { printable } from '../base/terminal.js'
import { bearerHeader } from '../http/tokens.js'
import { DIFFERENCES } from '../mock/apis.js'
import type { LoggedRequest } from '../mock/request-log.js'
import { tapisHeader } from '../v3/wire.js'
import { namespaceHeader, type PolledProps, SERVER, useControl } from './control.js'

export function RequestList({ connection, tick, act }: PolledProps): JSX.Element {
  const { data: requests = [] } = useControl<LoggedRequest[]>(connection, 'requests?last=100', tick)
  const copy = (request: LoggedRequest): void =>
    act('Copied. The command takes its token from $TAPIS_TOKEN.', async () =>
      navigator.clipboard.writeText(curlOf(request)),
    )

  return (
    <section class="requests" aria-labelledby="requests">
      <h2 id="requests">Requests</h2>
      {requests.length === 0 && <p class="empty">Requests to the API appear here as they come.</p>}
      <ol class="scroll">
        {requests.toReversed().map((request) => (
          <li key={request.id}>
            <b class={request.status > 0 && request.status < 400 ? 'good' : 'bad'}>
              {request.status || 'lost'}
            </b>
            <code>
              {request.method} {request.target} <span class="muted">{request.body}</span>
            </code>
            <span class="muted">
              {request.faults.length > 0 && <span class="badge">fault</span>}{' '}
              {request.stubbed && <span class="badge">stub</span>} {request.user ?? 'no user'}
            </span>
            <button type="button" class="quiet" onClick={() => copy(request)}>
              Copy as curl
            </button>
            {request.warnings.map((id) => (
              <p key={id} class="warning">
                <b>{id}</b> {DIFFERENCES[id]}
              </p>
            ))}
          </li>
        ))}
      </ol>
    </section>
  )
}

function curlOf({ method, target, user, namespace, contentType, body }: LoggedRequest): string {
  const headers = {
    ...namespaceHeader(namespace),
    ...(contentType && { 'Content-Type': contentType }),
  }
  const headerFor = /^\/+v3/.test(target) ? tapisHeader : bearerHeader
  const tokenHeader = user && headerFor('$TAPIS_TOKEN').join(': ')
  const url = SERVER + target
  // Line breaks are safe inside the quotes, but a terminal would act on other control characters.
  const safeBody = body?.replace(/[^\r\n\t]+/g, printable)
  return toCurl({
    method,
    url,
    tokenHeader,
    headers,
    body: safeBody,
  })
}
