import type { JSX } from 'preact'
import { useMemo, useRef, useState } from 'preact/hooks'
import { messageOf } from '../base/values.js'
import { type Address, TapisError } from '../client/index.js'
import type { ApiName } from '../mock/apis.js'
import type { Overview } from '../mock/views.js'
import { type Choices, useChoices } from './choices.js'
import { type Act, namespaceHeader, type Server, useControl, useTick } from './control.js'
import { FaultPanel } from './faults.js'
import { PermissionGrid } from './grid.js'
import { RequestList } from './requests.js'
import { SharingPanel } from './sharing.js'
import { Toolbar } from './toolbar.js'
import { FileTree } from './tree.js'

const HINTS = {
  v2: 'Ticks are stored grants. Effective access also counts ownership, roles and "public".',
  v3: 'A user must see the system, and then needs a grant or a share. Only its owner can change those.',
}

interface Props {
  server: Server
  /** The namespace to open on. By default, the one that was chosen last. */
  namespace?: string
}

export function App({ server, namespace: firstNamespace }: Props): JSX.Element {
  const [choices, choose] = useChoices(firstNamespace)
  const { namespace = '' } = choices
  const [controlToken, setControlToken] = useState('')
  const connection = useMemo(
    () => ({ server, namespace, controlToken }),
    [server, namespace, controlToken],
  )
  const [tick, refresh] = useTick()
  const [notice, setNotice] = useState({ text: '', isError: false })
  const { data: overview, error } = useControl<Overview>(connection, 'console/overview', tick)

  // The place to start is taken once, or the selection would follow each new grant.
  const start = useRef<Overview['start']>()
  start.current ??= overview?.start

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
      <div class="console">
        <Unavailable error={error} onToken={setControlToken} />
      </div>
    )
  }

  const { users, systems, revision } = overview
  const named = (name?: string) => users.find(({ username }) => username === name)
  const user = named(choices.actingAs) ?? named(start.current?.owner) ?? users[0]
  const api = apiIn(choices) ?? start.current?.api ?? 'v2'
  const selected = [choices, start.current].map((place) => addressIn(place, systems)).find(Boolean)
  const AccessPanel = api === 'v2' ? PermissionGrid : SharingPanel
  const clientOptions = user && {
    baseUrl: server.url,
    token: user.token,
    fetch(request: Request) {
      const headers = [...request.headers, ...Object.entries(namespaceHeader(namespace))]
      return server.fetch(new Request(request, { headers }))
    },
  }

  return (
    <div class="console">
      <Toolbar {...{ connection, overview, act, api, choose }} actingAs={user?.username} />
      <p class={notice.isError ? 'notice error' : 'notice'} role="status">
        {notice.text || HINTS[api]}
      </p>
      <main>
        <FileTree {...{ connection, systems, revision, selected }} onSelect={choose} />
        <div class="column">
          {selected && clientOptions && (
            <AccessPanel {...{ connection, revision, clientOptions, act }} address={selected} />
          )}
          <RequestList {...{ connection, tick, revision, act }} />
        </div>
        <FaultPanel {...{ connection, tick, act }} />
      </main>
    </div>
  )
}

function apiIn({ api }: Choices): ApiName | undefined {
  return api === 'v2' || api === 'v3' ? api : undefined
}

/** Nothing if the place is on a system that the mock no longer has. */
function addressIn({ system, path }: Choices = {}, systems: string[]): Address | undefined {
  return system && path && systems.includes(system) ? { system, path } : undefined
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
