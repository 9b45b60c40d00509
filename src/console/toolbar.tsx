import type { JSX } from 'preact'
import type { ApiName } from '../mock/apis.js'
import type { Overview } from '../mock/views.js'
import { type Act, type Connection, control } from './control.js'

interface Props {
  connection: Connection
  setConnection(connection: Connection): void
  overview: Overview
  actingAs: string | undefined
  setActingAs(username: string): void
  act: Act
  api: ApiName
  setApi(api: ApiName): void
}

export function Toolbar({
  connection,
  setConnection,
  overview,
  actingAs,
  setActingAs,
  act,
  api,
  setApi,
}: Props): JSX.Element {
  async function download(): Promise<void> {
    const link = document.createElement('a')
    link.href = URL.createObjectURL(await (await control(connection, 'state')).blob())
    link.download = 'snapshot.json'
    link.click()
    URL.revokeObjectURL(link.href)
  }

  function switchNamespace({ currentTarget: input }: JSX.TargetedEvent<HTMLInputElement>): void {
    if (input.reportValidity()) setConnection({ ...connection, namespace: input.value.trim() })
  }

  return (
    <header>
      <h1>tapis-pems</h1>
      <fieldset class="switch" aria-label="API">
        {(['v2', 'v3'] as const).map((name) => (
          <label key={name}>
            <input type="radio" name="api" checked={api === name} onChange={() => setApi(name)} />
            {name}
          </label>
        ))}
      </fieldset>
      {api === 'v2' && <span class="badge">{overview.profile} profile</span>}
      <label class="push">
        Act as
        <select value={actingAs} onChange={(event) => setActingAs(event.currentTarget.value)}>
          {overview.users.map(({ username }) => (
            <option key={username} value={username}>
              {username}
            </option>
          ))}
        </select>
      </label>
      <label>
        Namespace
        <input
          defaultValue={connection.namespace}
          placeholder="none"
          size={10}
          pattern="[ -~]*"
          onChange={switchNamespace}
        />
      </label>
      <button type="button" onClick={() => act('Saved snapshot.json.', download)}>
        Download snapshot
      </button>
      <button
        type="button"
        onClick={() =>
          act('Back to the fixture.', () => control(connection, 'reset', { method: 'POST' }))
        }
      >
        Reset
      </button>
    </header>
  )
}
