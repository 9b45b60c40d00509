import type { ComponentChildren, JSX } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'

interface Props {
  heading: ComponentChildren
  isGone: boolean
  children: ComponentChildren
}

/** The frame around either API's permissions. */
export function AccessFrame({ heading, isGone, children }: Props): JSX.Element {
  const section = useRef<HTMLElement>(null)
  const pressed = useRef<{ button: Element; row: Element | null }>()

  function notePress({ target }: Event): void {
    if (target instanceof HTMLElement)
      pressed.current = { button: target, row: target.closest('tr') }
  }

  // A button such as Revoke goes once it has done its job, and the keyboard's focus would go with it.
  useLayoutEffect(() => {
    if (!pressed.current || pressed.current.button.isConnected) return
    const { row } = pressed.current
    pressed.current = undefined
    const isFocusLost = document.activeElement === document.body
    const next = row?.isConnected
      ? row.querySelector('button')
      : section.current?.querySelector('form input')
    if (isFocusLost && next instanceof HTMLElement) next.focus()
  })

  return (
    <section class="grid" aria-labelledby="permissions" ref={section} onClickCapture={notePress}>
      <h2 id="permissions">Permissions {heading}</h2>
      {isGone && <p class="empty">This item is gone. Pick another.</p>}
      {children}
    </section>
  )
}
