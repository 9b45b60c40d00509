import type { JSX } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { messageOf } from '../base/values.js'
import { type Address, TapisError } from '../client/index.js'
import type { ApiName } from '../mock/apis.js'
import type { Overview } from '../mock/views.js'
import { type Act, type Connection, namespaceHeader, SERVER, useControl } from './control.js'
import { FaultPanel } from './faults.js'
import { PermissionGrid } from './grid.js'
import { RequestList } from './requests.js'
import { SharingPanel } from './sharing.js'
import { Toolbar } from './toolbar.js'
import { FileTree } from './tree.js'

const POLL_MS = 1000
const HINTS = {
  v2: 'Ticks are stored grants. Effective access also counts ownership, roles and "public".',
  v3: 'A user must see the system, and then needs a grant or a share. Only its owner can change those.',
}

export function App(): JSX.Element {
  const namespace = new URLSearchParams(location.search).get('namespace') ?? ''
  const [connection, setConnection] = useState<Connection>({ namespace, controlToken: '' })
  const [tick, setTick] = useState(0)
  const [notice, setNotice] = useState({ text: '', isError: false })
  const [actingAs, setActingAs] = useState('')
  const [chosen, setChosen] = useState<Address>()
  const [chosenApi, setApi] = useState<ApiName>()
  const { data: overview, error } = useControl<Overview>(connection, 'console/overview', tick)

  // The place to start is taken once, or the selection would follow each new grant.
  const start = useRef<Overview['start']>()
  start.current ??= overview?.start

  const refresh = (): void => setTick((count) => count + 1)
  useEffect(() => {
    const timer = setInterval(() => {
      if (!document.hidden) refresh()
    }, POLL_MS)
    return () => clearInterval(timer)
  }, [])

  const act: Act = (done, action) => {
    action()
      .then(
        () => setNotice({ text: done, isError: false }),
        (failure: unknown) => setNotice({ text: describe(failure), isError: true }),
      )
      .finally(refresh)
  }

  if (!overview) {
    return (
      <Unavailable
        error={error}
        onToken={(controlToken) => setConnection({ ...connection, controlToken })}
      />
    )
  }

  const { users, systems, revision } = overview
  const user = users.find(({ username }) => username === actingAs) ?? users[0]
  const api = chosenApi ?? start.current?.api ?? 'v2'
  const selected =
    chosen ?? (start.current && { system: start.current.system, path: start.current.path })
  const AccessPanel = api === 'v2' ? PermissionGrid : SharingPanel
  const clientOptions = user && {
    baseUrl: SERVER,
    token: user.token,
    fetch: (request: Request) =>
      fetch(request, {
        headers: [...request.headers, ...Object.entries(namespaceHeader(connection.namespace))],
      }),
  }

  return (
    <>
      <Toolbar
        {...{ connection, setConnection, overview, act, setActingAs, api, setApi }}
        actingAs={user?.username}
      />
      <p class={notice.isError ? 'notice error' : 'notice'} role="status">
        {notice.text || HINTS[api]}
      </p>
      <main>
        <FileTree {...{ connection, systems, revision, selected }} onSelect={setChosen} />
        <div class="column">
          {selected && clientOptions && (
            <AccessPanel {...{ connection, revision, clientOptions, act }} address={selected} />
          )}
          <RequestList {...{ connection, tick, act }} />
        </div>
        <FaultPanel {...{ connection, tick, act }} />
      </main>
    </>
  )
}

function describe(failure: unknown): string {
  return failure instanceof TapisError
    ? `${failure.status}: ${failure.message}`
    : messageOf(failure)
}

function Unavailable({
  error,
  onToken,
}: {
  error: unknown
  onToken(token: string): void
}): JSX.Element {
  if (!(error instanceof TapisError) || error.status !== 401) {
    return <p class="gate">{error ? `The mock does not answer. ${describe(error)}` : 'Loading…'}</p>
  }
  const submit = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault()
    onToken(String(new FormData(event.currentTarget).get('token')))
  }
  return (
    <form class="gate" onSubmit={submit}>
      <label>
        Control token <input name="token" type="password" pattern="[ -~]+" required />
      </label>
      <button type="submit">Open the console</button>
    </form>
  )
}
