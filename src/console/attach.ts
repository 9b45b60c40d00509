/**
 * Keeps `host` in the page, where it can be pressed: in the body, or in the topmost modal dialog, since
 * all that is outside such a dialog is inert. `layer` is drawn over the page, whatever clips its parent.
 */
export function keepAttached(host: HTMLElement, layer: HTMLElement, signal: AbortSignal): void {
  layer.popover = 'manual'
  let modals: Element[] = []

  function attach(changed: Node[]): void {
    const opened = changed.filter(isModal)
    modals = [...modals.filter(isModal), ...opened]
    const parent = modals.at(-1) ?? document.body
    if (!parent || (host.parentNode === parent && opened.length === 0)) return
    parent.append(host)
    // jsdom has no popovers.
    layer.showPopover?.()
  }

  const observer = new MutationObserver((records) =>
    attach(records.filter(({ type }) => type === 'attributes').map(({ target }) => target)),
  )
  function start(): void {
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ['open'] })
    attach([...document.querySelectorAll('dialog[open]')])
  }

  // React hydrates past a stranger only if that comes last in the body.
  if (document.readyState !== 'loading') start()
  else document.addEventListener('DOMContentLoaded', start, { signal })
  signal.addEventListener('abort', () => {
    observer.disconnect()
    host.remove()
  })
}

function isModal(node: Node): node is HTMLDialogElement {
  return node instanceof HTMLDialogElement && node.open && node.matches(':modal')
}
