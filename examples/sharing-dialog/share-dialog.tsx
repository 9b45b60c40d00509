import type { JSX } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { type Address, type Client, PERMISSIONS, permissionName } from 'tapis-pems-kit/client'
import { messageOf, useLoad } from './use-load.js'

interface Props {
  client: Client
  target: Address
  people: string[]
  onClose(): void
}

const CHOICES = PERMISSIONS.filter((name) => name !== 'NONE').map((name) => (
  <option key={name}>{name}</option>
))

export function ShareDialog({ client, target, people, onClose }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null)
  const [attempt, setAttempt] = useState<{ error?: string }>({})
  const entries = useLoad(() => client.list(target), [client, target.path, attempt])
  const error = attempt.error ?? entries.error
  useEffect(() => dialog.current?.showModal(), [])

  function change(username: string, chosen: unknown): void {
    const permission = PERMISSIONS.find((name) => name === chosen) ?? 'NONE'
    // The API ignores `recursive` on a file, so a folder is always shared with its contents.
    client.grant(target, username, permission, { recursive: true }).then(
      () => setAttempt({}),
      (failure: unknown) => setAttempt({ error: messageOf(failure) }),
    )
  }

  function share(event: JSX.TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    change(String(form.get('person')), form.get('permission'))
  }

  return (
    <dialog ref={dialog} onClose={onClose} aria-labelledby="title">
      <h2 id="title">Share {target.path}</h2>
      {error && <p role="alert">{error}</p>}
      <ul>
        {entries.rows.map(({ username, permission }) => (
          <li key={username}>
            <span>{username}</span>
            <select
              aria-label={`Access of ${username}`}
              value={permissionName(permission)}
              onChange={(event) => change(username, event.currentTarget.value)}
            >
              {CHOICES}
            </select>
            <button
              type="button"
              aria-label={`Revoke ${username}`}
              onClick={() => change(username, 'NONE')}
            >
              Revoke
            </button>
          </li>
        ))}
      </ul>
      <form onSubmit={share}>
        <select name="person" aria-label="Person">
          {people.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <select name="permission" aria-label="Permission">
          {CHOICES}
        </select>
        <button type="submit">Add</button>
        <button type="button" onClick={() => dialog.current?.close()}>
          Done
        </button>
      </form>
    </dialog>
  )
}
