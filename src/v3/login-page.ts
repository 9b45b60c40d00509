import { escapeMarkup } from '../base/markup.js'
import type { Reply } from '../http/reply.js'

const MOST_BUTTONS = 50

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
  main { max-width: 24rem; margin: 10vh auto; padding: 0 1rem; overflow-wrap: anywhere }
  label, input { display: block; width: 100%; box-sizing: border-box }
  input, button { margin: .25rem .25rem .75rem 0; padding: .5rem .9rem; font: inherit }
  aside { padding: .6rem .9rem; border-radius: 6px; background: light-dark(#fff5dc, #342b14) }
  [role=alert] { color: light-dark(#b42318, #ff9c92) }`

export interface LoginForm {
  tenant: string
  clientId: string
  callback: string
  /** Where the form goes. */
  action: string
  withoutPassword: string[]
  /** The username of an attempt that has just failed. */
  refusedName: string | undefined
}

export function loginPage(login: LoginForm): Reply {
  const { tenant, clientId, callback, action, withoutPassword, refusedName } = login
  const alert =
    refusedName === undefined ? '' : '<p role="alert">Invalid username/password combination.</p>'
  const buttons = withoutPassword
    .slice(0, MOST_BUTTONS)
    .map(escapeMarkup)
    .map((name) => `<button name="as" value="${name}" formnovalidate>${name}</button>`)
  const shortcut = `<p>Or go on as one of the users who have no password:</p>${buttons.join('')}`
  return page(
    `Log in to ${escapeMarkup(tenant)}`,
    `<p>The client <b>${escapeMarkup(clientId)}</b> will get your token, at ${escapeMarkup(callback)}.</p>
    ${alert}
    <form method="post" action="${escapeMarkup(action)}">
      <label>Username <input name="username" value="${escapeMarkup(refusedName ?? '')}" autocapitalize="off" required autofocus></label>
      <label>Password <input name="password" type="password" autocomplete="off"></label>
      <button type="submit">Log in</button>
      ${buttons.length > 0 ? shortcut : ''}
    </form>`,
  )
}

export function loggedOutPage(): Reply {
  return page('You have logged out', '<p>Tokens stay valid until they expire or are revoked.</p>')
}

/** Both arguments are HTML. */
function page(title: string, content: string): Reply {
  const body = `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} (mock)</title>
  <link rel="icon" href="data:,">
  <style>${STYLE}</style>
  <main>
    <h1>${title}</h1>
    <aside>This is a mock of Tapis, from tapis-pems-kit. Do not type a real password.</aside>
    ${content}
  </main>
</html>
`
  const headers = {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
    'Cache-Control': 'no-store',
  }
  return { status: 200, headers, body }
}
