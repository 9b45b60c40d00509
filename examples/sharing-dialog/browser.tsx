import type { JSX } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import { createClient } from 'tapis-pems-kit/client'
import { ShareDialog } from './share-dialog.js'
import { useLoad } from './use-load.js'

const system = 'data.team.example'

export function Browser({ baseUrl }: { baseUrl: string }): JSX.Element {
  const [username, setUsername] = useState('nryan')
  const [path, setPath] = useState('/nryan')
  const [sharing, setSharing] = useState<string>()
  const client = useMemo(
    () => createClient({ baseUrl, token: `${username}-token` }),
    [baseUrl, username],
  )
  const people = useLoad(() => client.profiles.list(), [client]).rows.map(
    (person) => person.username,
  )
  const listing = useLoad(() => client.files.list({ system, path }), [client, path])

  return (
    <main>
      <header>
        <h1>{path}</h1>
        <button
          type="button"
          disabled={path === '/'}
          onClick={() => setPath(path.replace(/\/[^/]*$/, '') || '/')}
        >
          Up
        </button>
        <label>
          Signed in as{' '}
          <select value={username} onChange={(event) => setUsername(event.currentTarget.value)}>
            {people.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      </header>
      {listing.error && <p role="alert">{listing.error}</p>}
      <ul>
        {listing.rows.slice(1).map((item) => (
          <li key={item.path}>
            {item.type === 'dir' ? (
              <button type="button" class="link" onClick={() => setPath(item.path)}>
                {item.name}/
              </button>
            ) : (
              <span>{item.name}</span>
            )}
            <button
              type="button"
              aria-label={`Share ${item.name}`}
              onClick={() => setSharing(item.path)}
            >
              Share
            </button>
          </li>
        ))}
      </ul>
      <a href="./members.html">Project members, on Tapis v3</a>
      {sharing && (
        <ShareDialog
          client={client}
          target={{ system, path: sharing }}
          people={people}
          onClose={() => setSharing(undefined)}
        />
      )}
    </main>
  )
}
