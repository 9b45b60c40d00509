import { type JSX, render } from 'preact'
import { useRef, useState } from 'preact/hooks'
import type { MockNamespace } from '../mock/create-mock.js'
import { App } from './app.js'
import frameStyles from './console.css'
import type { Server } from './control.js'
import ownStyles from './embedded.css'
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
  // Beside the body, since an app may take all of that for itself.
  document.documentElement.append(host)
  render(<Drawer server={server} />, root)
  return () => {
    render(null, root)
    host.remove()
  }
}

function Drawer({ server }: { server: Server }): JSX.Element {
  const [isOpen, setOpen] = useState(false)
  const button = useRef<HTMLButtonElement>(null)

  function onKeyDown(event: KeyboardEvent): void {
    // What is typed here must not set off the app's shortcuts.
    event.stopPropagation()
    if (event.key !== 'Escape') return
    setOpen(false)
    button.current?.focus()
  }

  return (
    <aside class="embedded" aria-label="Mock console" onKeyDown={onKeyDown}>
      <style>{frameStyles + panelStyles + ownStyles}</style>
      <button
        type="button"
        class="opener"
        ref={button}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {isOpen ? 'Close the console' : 'Mock console'}
      </button>
      {isOpen && (
        <div class="drawer">
          <App server={server} />
        </div>
      )}
    </aside>
  )
}
