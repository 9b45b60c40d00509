import type { JSX } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { type Level, type Portal, reasonOf } from './portal-api.js'
import { useLoad } from './use-load.js'

interface Props {
  portal: Portal
  project: string
  people: string[]
  onClose(): void
}

const levelIn = (value: unknown): Level => (value === 'MODIFY' ? value : 'READ')
const LEVELS = (
  <>
    <option value="READ">Can view</option>
    <option value="MODIFY">Can edit</option>
  </>
)

export function MembersDialog({ portal, project, people, onClose }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null)
  const [attempt, setAttempt] = useState<{ error?: string }>({})
  const members = useLoad(() => portal.members(project), [portal, project, attempt]).rows
  useEffect(() => dialog.current?.showModal(), [])

  const change = (work: Promise<void>): Promise<void> =>
    work.then(
      () => setAttempt({}),
      async (failure: unknown) => setAttempt({ error: await reasonOf(failure) }),
    )

  function add(event: JSX.TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    change(portal.setMember(project, String(form.get('person')), levelIn(form.get('level'))))
  }

  return (
    <dialog ref={dialog} onClose={onClose} aria-labelledby="title">
      <h2 id="title">Members of {project}</h2>
      {attempt.error && <p role="alert">{attempt.error}</p>}
      <ul>
        {members.map(({ name, level }) => (
          <li key={name}>
            <span>{name}</span>
            <select
              aria-label={`Access of ${name}`}
              value={level}
              onChange={(event) =>
                change(portal.setMember(project, name, levelIn(event.currentTarget.value)))
              }
            >
              {LEVELS}
            </select>
            <button
              type="button"
              aria-label={`Remove ${name}`}
              onClick={() => change(portal.removeMember(project, name))}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <form onSubmit={add}>
        <select name="person" aria-label="Person">
          {people.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <select name="level" aria-label="Access">
          {LEVELS}
        </select>
        <button type="submit">Add</button>
        <button type="button" onClick={() => dialog.current?.close()}>
          Done
        </button>
      </form>
    </dialog>
  )
}
