import { tryUrl } from '../base/url.js'
import { TapisError } from './errors.js'

export type Ask = (url: string, init: RequestInit) => Promise<Response>

const MOST_REDIRECTS = 5

/** Sends a change. Left to itself, fetch would turn a redirected POST into a GET that succeeds. */
export async function write(ask: Ask, first: string, init: RequestInit): Promise<Response> {
  for (let url = first, count = 0; ; count++) {
    const response = await ask(url, { ...init, redirect: 'manual' })
    const { status, type, headers } = response
    // A polyfill over XMLHttpRequest follows whatever it is told, and only its URL shows it.
    const wasFollowed =
      response.ok && '_bodyInit' in response && !!response.url && response.url !== url
    if (!wasFollowed && type !== 'opaqueredirect' && (status < 300 || status >= 400)) {
      return response
    }

    // A browser hides where a redirect leads, but a GET can find out.
    const location = type === 'opaqueredirect' ? (await ask(url, {})).url : headers.get('location')
    const next = location ? tryUrl(location, url) : undefined
    const isSafe = next?.origin === new URL(first).origin && next.href !== url && status !== 303
    if (!isSafe || count === MOST_REDIRECTS) {
      const where = next ? ` to ${next.origin}${next.pathname}` : ''
      throw new TapisError(status, `The server redirects this change${where}. Check the base URL.`)
    }
    url = next.href
  }
}
