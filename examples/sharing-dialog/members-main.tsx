import { setupWorker } from 'msw/browser'
import { type JSX, render } from 'preact'
import { useState } from 'preact/hooks'
import { createMock } from 'tapis-pems-kit'
import { mountConsole } from 'tapis-pems-kit/console'
import { createHandlers, persist } from 'tapis-pems-kit/msw'
import { signIn } from './portal-api.js'
import { Projects } from './projects.js'
import { useLoad } from './use-load.js'

const baseUrl = location.origin
const mock = createMock({ fixture: 'portal' })
persist(mock, { key: 'members-example' })
await setupWorker(...createHandlers(mock, { baseUrl, api: 'v3' })).start({ quiet: true })
mountConsole(mock)

function App(): JSX.Element {
  const [username, setUsername] = useState('nryan')
  const [portal] = useLoad(async () => [await signIn(baseUrl, username)], [username]).rows
  const account = (people: string[]): JSX.Element => (
    <label>
      Signed in as{' '}
      <select value={username} onChange={(event) => setUsername(event.currentTarget.value)}>
        {people.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </label>
  )
  return <Projects portal={portal} account={account} />
}

render(<App />, document.body)
