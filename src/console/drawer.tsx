import type { JSX } from 'preact'
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks'
import type { Fault } from '../mock/faults.js'
import { App } from './app.js'
import { type Server, useControl, useTick } from './control.js'

/** The button in an app's corner, and the console that it opens. */
export function Drawer({ server }: { server: Server }): JSX.Element {
  const [isOpen, setOpen] = useState(false)
  const frame = useRef<HTMLElement>(null)
  const button = useRef<HTMLButtonElement>(null)
  const connection = useMemo(() => ({ server, namespace: '', controlToken: '' }), [server])
  const [tick] = useTick()
  const { data: faults = [] } = useControl<Fault[]>(connection, 'faults', `${tick} ${isOpen}`)

  useLayoutEffect(() => {
    if (!isOpen) return
    function closeOnEscape(event: KeyboardEvent): void {
      if (event.key !== 'Escape' || !event.composedPath().some((at) => at === frame.current)) return
      event.stopPropagation()
      event.preventDefault()
      setOpen(false)
      button.current?.focus()
    }
    // On the window, to come before a dialog of the app that would close too.
    window.addEventListener('keydown', closeOnEscape, true)
    return () => window.removeEventListener('keydown', closeOnEscape, true)
  }, [isOpen])

  return (
    <aside class="embedded" aria-label="Mock console" ref={frame}>
      <button
        type="button"
        class={!isOpen && faults.length > 0 ? 'opener faulty' : 'opener'}
        ref={button}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {isOpen ? 'Close the console' : closedLabel(faults.length)}
      </button>
      {isOpen && (
        <div class="drawer">
          <App server={server} />
        </div>
      )}
    </aside>
  )
}

function closedLabel(faults: number): string {
  if (faults === 0) return 'Mock console'
  return `Mock console: ${faults} ${faults === 1 ? 'fault' : 'faults'} on`
}
