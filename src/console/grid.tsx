import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { PERMISSIONS, type Permission, permissionName } from '../client/index.js'
import { createClient } from '../client/v2/index.js'
import { formatAddress } from '../model/address.js'
import type { Grid } from '../v2/view.js'
import { AccessFrame } from './access-frame.js'
import { type AccessProps, useControl } from './control.js'
import { type Question, useWhy } from './why.js'

const BITS = ['read', 'write', 'execute'] as const

export function PermissionGrid({
  connection,
  revision,
  address,
  clientOptions,
  act,
}: AccessProps): JSX.Element {
  const client = createClient(clientOptions)
  const { data: grid, error } = useControl<Grid>(
    connection,
    `console/access/v2?${new URLSearchParams({ ...address })}`,
    revision,
  )
  const [wantsRecursion, setWantsRecursion] = useState(false)
  const recursive = wantsRecursion && grid?.type === 'dir'

  const set = (username: string, permission: Permission): void =>
    act(
      permission === 'NONE' ? `Revoked ${username}.` : `Granted ${permission} to ${username}.`,
      () => client.grant(address, username, permission, { recursive }),
    )

  function submit(event: JSX.TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    set(
      String(form.get('username')),
      PERMISSIONS.find((name) => name === form.get('permission')) ?? 'READ',
    )
  }

  return (
    <AccessFrame heading={<code>{formatAddress(address)}</code>} isGone={error !== undefined}>
      <div class="scroll" hidden={!grid}>
        <table>
          <thead>
            <tr>
              <th>User</th>
              {BITS.map((bit) => (
                <th key={bit} class="bit">
                  {bit}
                </th>
              ))}
              <th>Effective access</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {grid?.rows.map((row) => (
              <UserRow
                key={row.username}
                row={row}
                isOwner={row.username === grid.owner}
                set={set}
                question={{ connection, revision, address: formatAddress(address) }}
              />
            ))}
          </tbody>
        </table>
      </div>
      <form onSubmit={submit} hidden={!grid}>
        <input
          name="username"
          aria-label="Username"
          placeholder="Any name, or public"
          size={17}
          required
        />
        <select name="permission" aria-label="Permission">
          {PERMISSIONS.filter((name) => name !== 'NONE').map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <button type="submit" class="primary">
          Grant
        </button>
        <label class="push" title="Applies to every change in this panel">
          <input
            type="checkbox"
            checked={recursive}
            disabled={grid?.type !== 'dir'}
            onChange={() => setWantsRecursion(!recursive)}
          />
          Recursive
        </label>
        <button
          type="button"
          onClick={() => act('Sent the drop.', () => client.drop(address, { recursive }))}
        >
          Drop all
        </button>
      </form>
    </AccessFrame>
  )
}

interface RowProps {
  row: Grid['rows'][number]
  isOwner: boolean
  question: Question
  set(username: string, permission: Permission): void
}

function UserRow({
  row: { username, stored, effective },
  isOwner,
  set,
  question,
}: RowProps): JSX.Element {
  const access = permissionName(effective)
  const [why, reasons] = useWhy(question, username)
  return (
    <>
      <tr>
        <th scope="row">
          {username} {isOwner && <span class="badge">owner</span>}
          {stored?.recursive && <span class="badge">recursive</span>}
        </th>
        {BITS.map((bit) => (
          <td key={bit} class="bit">
            <input
              type="checkbox"
              aria-label={`${username} ${bit}`}
              checked={isOwner || !!stored?.[bit]}
              disabled={isOwner}
              onChange={(event) =>
                set(username, permissionName({ ...stored, [bit]: event.currentTarget.checked }))
              }
            />
          </td>
        ))}
        <td class={access === 'NONE' ? 'muted' : undefined}>{access}</td>
        <td class="end">
          {stored && !isOwner && (
            <button
              type="button"
              class="quiet"
              aria-label={`Revoke ${username}`}
              onClick={() => set(username, 'NONE')}
            >
              Revoke
            </button>
          )}
          {why}
        </td>
      </tr>
      {reasons}
    </>
  )
}
