const OWN_EVENTS = [
  ...['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'],
  ...['touchstart', 'touchmove', 'touchend', 'wheel'],
  ...['focusin', 'focusout', 'keydown', 'keypress', 'keyup'],
  ...['input', 'copy', 'cut', 'paste'],
]

/**
 * Hides the use of the console from the app. That would otherwise set off its shortcuts, and its
 * dialogs would close, take the focus back or stop the scrolling.
 */
export function isolate(host: HTMLElement, signal: AbortSignal): void {
  for (const type of OWN_EVENTS) {
    host.addEventListener(type, (event) => event.stopPropagation(), { passive: true })
  }
  // A focus trap also acts on the event of the element that the focus leaves.
  window.addEventListener(
    'focusout',
    (event) => {
      if (event.relatedTarget === host) event.stopPropagation()
    },
    { capture: true, signal },
  )
  // Dialog libraries hide the rest of the body from screen readers, but spare live regions.
  host.setAttribute('aria-live', 'off')
}
