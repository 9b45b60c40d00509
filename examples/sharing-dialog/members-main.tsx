import { setupWorker } from 'msw/browser'
import { render } from 'preact'
import { createMock } from 'tapis-pems-kit'
import { createHandlers, persist } from 'tapis-pems-kit/msw'
import { Projects } from './projects.js'

const baseUrl = location.origin
const mock = createMock({ fixture: 'portal' })
persist(mock, { key: 'members-example' })
await setupWorker(...createHandlers(mock, { baseUrl, api: 'v3' })).start({ quiet: true })

render(<Projects baseUrl={baseUrl} />, document.body)
