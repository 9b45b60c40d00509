import type { JSX } from 'preact'
import type { ApiName } from '../mock/apis.js'
import type { Overview } from '../mock/views.js'
import type { Choices } from './choices.js'
import { type Act, type Connection, control } from './control.js'

interface Props {
  connection: Connection
  overview: Overview
  actingAs: string | undefined
  act: Act
  api: ApiName
  choose(change: Choices): void
}

export function Toolbar({ connection, overview, actingAs, act, api, choose }: Props): JSX.Element {
  async function download(): Promise<void> {
    const link = document.createElement('a')
    link.href = URL.createObjectURL(await (await control(connection, 'state')).blob())
    link.download = 'snapshot.json'
    link.click()
    URL.revokeObjectURL(link.href)
  }

  function switchNamespace({ currentTarget: input }: JSX.TargetedEvent<HTMLInputElement>): void {
    if (input.reportValidity()) choose({ namespace: input.value.trim() })
  }

  function load({ currentTarget: input }: JSX.TargetedEvent<HTMLInputElement>): void {
    const [file] = input.files ?? []
    if (!file) return
    act(`Loaded ${file.name}.`, async () =>
      control(connection, 'state', { method: 'PUT', body: await file.arrayBuffer() }).finally(
        () => {
          // Or picking the same file again would be no change.
          input.value = ''
        },
      ),
    )
  }

  return (
    <header>
      <h1>tapis-pems</h1>
      <fieldset class="switch" aria-label="API">
        {(['v2', 'v3'] as const).map((name) => (
          <label key={name}>
            <input
              type="radio"
              name="api"
              checked={api === name}
              onChange={() => choose({ api: name })}
            />
            {name}
          </label>
        ))}
      </fieldset>
      {api === 'v2' && <span class="badge">{overview.profile} profile</span>}
      <label class="push">
        Act as
        <select
          value={actingAs}
          onChange={(event) => choose({ actingAs: event.currentTarget.value })}
        >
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
      <label class="picker">
        Load snapshot
        <input type="file" accept=".json,application/json" onChange={load} />
      </label>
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
