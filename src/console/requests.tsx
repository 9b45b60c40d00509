import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { tryDecode } from '../base/url.js'
import { DIFFERENCES } from '../mock/apis.js'
import type { LoggedRequest } from '../mock/request-log.js'
import { type PolledProps, useControl } from './control.js'
import { curlOf } from './curl.js'
import { Reasons } from './why.js'

const SHOWN = 100

type Props = PolledProps & { revision: number }

export function RequestList(props: Props): JSX.Element {
  const [search, setSearch] = useState('')
  const [onlyRefused, setOnlyRefused] = useState(false)
  const words = search.toLowerCase().match(/\S+/g) ?? []
  const isFiltered = words.length > 0 || onlyRefused
  const route = isFiltered ? 'requests' : `requests?last=${SHOWN}`
  const { data: requests = [] } = useControl<LoggedRequest[]>(props.connection, route, props.tick)
  const matching = requests
    .filter((request) => !onlyRefused || !isSuccess(request))
    .filter((request) => words.every((word) => searchedText(request).includes(word)))

  return (
    <section class="requests" aria-labelledby="requests">
      <div class="heading">
        <h2 id="requests">Requests</h2>
        <input
          type="search"
          aria-label="Filter the requests"
          placeholder="User, path or status"
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        <label>
          <input
            type="checkbox"
            checked={onlyRefused}
            onChange={() => setOnlyRefused(!onlyRefused)}
          />
          Only refused
        </label>
      </div>
      {matching.length === 0 && (
        <p class="empty">
          {isFiltered ? 'No request matches.' : 'Requests to the API appear here as they come.'}
        </p>
      )}
      <ol class="scroll">
        {matching
          .slice(-SHOWN)
          .reverse()
          .map((request) => (
            <RequestRow key={request.id} request={request} {...props} />
          ))}
      </ol>
    </section>
  )
}

function isSuccess({ status }: LoggedRequest): boolean {
  return status > 0 && status < 400
}

function searchedText({
  status,
  method,
  target,
  user,
  message,
  body,
  warnings,
}: LoggedRequest): string {
  return [status, method, tryDecode(target) ?? target, user, message, body, ...warnings]
    .join(' ')
    .toLowerCase()
}

function RequestRow({
  request,
  connection,
  revision,
  act,
}: Props & { request: LoggedRequest }): JSX.Element {
  const { status, method, target, user, message, address } = request
  const { server } = connection
  const [asksWhy, setAsksWhy] = useState(false)
  const copy = (): void => {
    const file = request.upload
      ? `, and sends the file ${request.upload} from where you run it`
      : ''
    act(`Copied. The command takes its token from $TAPIS_TOKEN${file}.`, async () =>
      navigator.clipboard.writeText(curlOf(server.url, request)),
    )
  }

  return (
    <li>
      <b class={isSuccess(request) ? 'good' : 'bad'}>{status || 'lost'}</b>
      <code>
        {method} {target} <span class="muted">{request.body}</span>
      </code>
      <span class="about muted">
        {request.faults.length > 0 && <span class="badge">fault</span>}
        {request.stubbed && <span class="badge">stub</span>}
        {user ?? 'no user'}
        <time dateTime={request.time}>{new Date(request.time).toLocaleTimeString()}</time>
        {!server.isInPage && (
          <button type="button" class="quiet" onClick={copy}>
            Copy as curl
          </button>
        )}
      </span>
      {message && (
        <p class="message">
          {message}{' '}
          {address && user && (
            <button
              type="button"
              class="quiet"
              aria-expanded={asksWhy}
              onClick={() => setAsksWhy(!asksWhy)}
            >
              Why?
            </button>
          )}
        </p>
      )}
      {asksWhy && address && user && (
        <div class="why">
          <small>As things are now:</small>
          <Reasons {...{ connection, revision, address }} username={user} />
        </div>
      )}
      {request.warnings.map((id) => (
        <p key={id} class="warning">
          <b>{id}</b> {DIFFERENCES[id]}
        </p>
      ))}
    </li>
  )
}
