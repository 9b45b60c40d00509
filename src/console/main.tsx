import { render } from 'preact'
import { App } from './app.js'
import type { Server } from './control.js'
import './console.css'
import './panels.css'

const server: Server = {
  // Wherever the page is, so that it also works behind a proxy at some path.
  url: new URL('.', location.href).href.slice(0, -1),
  fetch: (request) => fetch(request),
  isInPage: false,
}
const namespace = new URLSearchParams(location.search).get('namespace') ?? undefined

render(<App server={server} namespace={namespace} />, document.body)
