import { setupWorker } from 'msw/browser'
import { render } from 'preact'
import { createMock } from 'tapis-pems-kit'
import { mountConsole } from 'tapis-pems-kit/console'
import { createHandlers, persist } from 'tapis-pems-kit/msw'
import { Browser } from './browser.js'

// These four lines are the whole backend. The rest of the app does not know that it is mocked.
const baseUrl = location.origin
const mock = createMock({ fixture: 'team' })
persist(mock)
await setupWorker(...createHandlers(mock, { baseUrl })).start({ quiet: true })

mountConsole(mock)
render(<Browser baseUrl={baseUrl} />, document.body)
