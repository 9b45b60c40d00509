/// <reference types="vite/client" />
// The same page, signed in by redirect. A service worker does not answer a navigation, so this one
// needs a server: tapis-pems serve --fixture core-portal
import { render } from 'preact'
import { portalFor } from './portal-api.js'
import { Projects } from './projects.js'

const tapis: string = import.meta.env.VITE_TAPIS_BASE_URL ?? 'http://127.0.0.1:4020'
const here = location.origin + location.pathname
// A real portal keeps its key on its own server, and trades the code there.
const client = { id: 'example', key: 'made-up' }

function logIn(): void {
  const state = crypto.randomUUID()
  sessionStorage.setItem('state', state)
  const query = { client_id: client.id, redirect_uri: here, response_type: 'code', state }
  location.assign(`${tapis}/v3/oauth2/authorize?${new URLSearchParams(query)}`)
}

async function tradeForToken(code: string): Promise<string> {
  const response = await fetch(`${tapis}/v3/oauth2/tokens`, {
    method: 'POST',
    headers: { Authorization: `Basic ${btoa(`${client.id}:${client.key}`)}` },
    body: new URLSearchParams({ grant_type: 'authorization_code', code, redirect_uri: here }),
  })
  const { result, message } = await response.json()
  if (!response.ok) throw new Error(message)
  return result.access_token.access_token
}

async function logOut(token: string): Promise<void> {
  sessionStorage.removeItem('token')
  await fetch(`${tapis}/v3/oauth2/tokens/revoke`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ token }),
  })
  location.assign(`${tapis}/v3/oauth2/logout?${new URLSearchParams({ redirect_url: here })}`)
}

const answer = new URLSearchParams(location.search)
const code = answer.get('code')
if (code && answer.get('state') === sessionStorage.getItem('state')) {
  history.replaceState(null, '', here)
  sessionStorage.setItem('token', await tradeForToken(code))
}

const token = sessionStorage.getItem('token')
const portal = token ? portalFor(tapis, token) : undefined
const username = await portal?.me().catch(() => undefined)
const account =
  token && username ? (
    <button type="button" onClick={() => logOut(token)}>
      Log out {username}
    </button>
  ) : (
    <button type="button" onClick={logIn}>
      Log in at {new URL(tapis).host}
    </button>
  )

render(<Projects portal={username ? portal : undefined} account={() => account} />, document.body)
