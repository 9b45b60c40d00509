import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { MembersDialog } from './members-dialog.js'
import { signIn } from './portal-api.js'
import { useLoad } from './use-load.js'

export function Projects({ baseUrl }: { baseUrl: string }): JSX.Element {
  const [username, setUsername] = useState('nryan')
  const [opened, setOpened] = useState<string>()
  const [portal] = useLoad(async () => [await signIn(baseUrl, username)], [baseUrl, username]).rows
  const people = useLoad(async () => (await portal?.people()) ?? [], [portal]).rows
  const projects = useLoad(async () => (await portal?.projects()) ?? [], [portal, opened]).rows

  return (
    <main>
      <header>
        <h1>Projects</h1>
        <label>
          Signed in as{' '}
          <select value={username} onChange={(event) => setUsername(event.currentTarget.value)}>
            {people.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      </header>
      <ul>
        {projects.map(({ id, owner }) => (
          <li key={id}>
            <span>
              {id} <small>owned by {owner}</small>
            </span>
            <button type="button" aria-label={`Members of ${id}`} onClick={() => setOpened(id)}>
              Members
            </button>
          </li>
        ))}
      </ul>
      <a href="./">File sharing, on Tapis v2</a>
      {portal && opened && (
        <MembersDialog
          portal={portal}
          project={opened}
          people={people}
          onClose={() => setOpened(undefined)}
        />
      )}
    </main>
  )
}
