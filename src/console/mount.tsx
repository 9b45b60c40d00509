import { render } from 'preact'
import type { MockNamespace } from '../mock/create-mock.js'
import { keepAttached } from './attach.js'
import frameStyles from './console.css'
import { Drawer } from './drawer.js'
import ownStyles from './embedded.css'
import { isolate } from './isolate.js'
import panelStyles from './panels.css'

/**
 * Adds a small button to the page, which opens the console for a mock that runs in that page.
 * @returns A function that takes it away again.
 * @example
 * const mock = createMock({ fixture: 'portal' })
 * await setupWorker(...createHandlers(mock, { api: 'v3' })).start()
 * mountConsole(mock)
 */
export function mountConsole(mock: Pick<MockNamespace, 'fetch'>): () => void {
  if (typeof document === 'undefined') {
    throw new Error('mountConsole needs a page. In Node, listen(mock) serves the console.')
  }
  if (typeof mock?.fetch !== 'function') throw new TypeError('Pass the result of createMock.')
  const server = {
    url: 'http://localhost',
    fetch: (request: Request) => mock.fetch(request),
    isInPage: true,
  }
  const host = document.createElement('tapis-pems-console')
  // A shadow root keeps the styles of the app and of the console apart.
  const root = host.attachShadow({ mode: 'open' })
  // A Content Security Policy may forbid a style element, but not a constructed sheet.
  const sheet = new CSSStyleSheet()
  // jsdom cannot fill one, and draws nothing anyway.
  sheet.replaceSync?.(frameStyles + panelStyles + ownStyles)
  root.adoptedStyleSheets = [sheet]
  const layer = root.appendChild(document.createElement('div'))
  render(<Drawer server={server} />, layer)

  const mounted = new AbortController()
  isolate(host, mounted.signal)
  keepAttached(host, layer, mounted.signal)
  return () => {
    mounted.abort()
    render(null, layer)
  }
}
