import { tryUrl } from '../base/url.js'
import { TapisError } from './errors.js'

export type FetchOnce = (url: string, init: RequestInit) => Promise<Response>

const MOST_REDIRECTS = 5

/** Follows a change's redirects by hand, since fetch would turn a POST into a GET that succeeds. */
export async function followRedirects(
  fetchOnce: FetchOnce,
  firstUrl: string,
  init: RequestInit,
): Promise<Response> {
  if (init.method === 'GET') return fetchOnce(firstUrl, {})
  let url = firstUrl
  for (let count = 0; ; count++) {
    const response = await fetchOnce(url, { ...init, redirect: 'manual' })
    if (!isRedirect(response, url)) return response

    const { status, type, headers } = response
    // A browser hides where a redirect leads, but a GET can find out.
    const location =
      type === 'opaqueredirect' ? (await fetchOnce(url, {})).url : headers.get('location')
    const next = location ? tryUrl(location, url) : undefined
    const isSafe = next?.origin === new URL(firstUrl).origin && next.href !== url && status !== 303
    if (!isSafe || count === MOST_REDIRECTS) {
      const where = next ? ` to ${next.origin}${next.pathname}` : ''
      throw new TapisError(status, `The server redirects this change${where}. Check the base URL.`)
    }
    url = next.href
  }
}

function isRedirect(response: Response, url: string): boolean {
  const { status, type } = response
  if (type === 'opaqueredirect' || (status >= 300 && status < 400)) return true
  // A polyfill over XMLHttpRequest follows whatever it is told, and only its URL shows it.
  const isPolyfill = '_bodyInit' in response
  return isPolyfill && response.ok && Boolean(response.url) && response.url !== url
}
