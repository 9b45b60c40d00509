import { Refusal } from './refusal.js'
import { quote } from './values.js'

/** Escapes what the real service escapes in its links: all but letters, digits and `*-._`. */
export function encodeSegment(text: string): string {
  if (/^[\w.*-]*$/.test(text)) return text
  return encodeURIComponent(text).replace(
    /[!'()~]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  )
}

export function encodePath(path: string): string {
  return /^[\w.*/-]*$/.test(path) ? path : encodeSegment(path).replaceAll('%2F', '/')
}

/** The decoded text, or nothing if it has a broken escape. */
export function tryDecode(text: string): string | undefined {
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text)
  } catch {
    return undefined
  }
}

/** @param where Names the text in the refusal, such as "the path". */
export function percentDecode(text: string, where: string): string {
  const decoded = tryDecode(text)
  if (decoded !== undefined) return decoded
  const cause = `Broken percent-escape in ${where} ${quote(text)}.`
  throw new Refusal(400, `${cause} Encode text as UTF-8, and a percent sign as %25.`)
}

/** `URLSearchParams` alone would turn a broken escape into some other name without a word. */
export function parseParams(text: string, where: string): URLSearchParams {
  if (tryDecode(text) !== undefined) return new URLSearchParams(text)
  // The text may hold a token or a password, so the message leaves it out.
  throw new Refusal(400, `Broken percent-escape in ${where}. Write a percent sign as %25.`)
}

/** Not empty, not a step such as "..", and with no slash. */
export function isOneSegment(text: string): boolean {
  return !['', '.', '..'].includes(text) && !text.includes('/')
}

/** Not `URL.parse` or `URL.canParse`, which jsdom 22 lacks. */
export function tryUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base)
  } catch {
    return undefined
  }
}

/** Checks an address that routes are appended to, and gives it without a trailing slash. */
export function parseBaseUrl(text: string, name: string): string {
  const url = tryUrl(text)
  if (url && (url.username || url.password || url.search || url.hash)) {
    throw new Refusal(400, `${name} must hold no credentials, query or fragment.`)
  }
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new Refusal(400, `${name} must start with http:// or https://, but is ${quote(text)}.`)
  }
  return url.href.replace(/\/+$/, '')
}

/** As `parseBaseUrl`, but in a page the address may also be relative, such as `/api`. */
export function resolveBaseUrl(text: string, name: string): string {
  const isInPage = typeof location !== 'undefined'
  const isRelative = text === '' || text.startsWith('/') || text.startsWith('.')
  const resolved = isInPage && isRelative ? tryUrl(text || '/', location.href) : undefined
  return parseBaseUrl(resolved?.href ?? text, name)
}

/** @param hostname As in a URL, or a bare address. */
export function isLoopback(hostname: string): boolean {
  return /^((.+\.)?localhost|(::ffff:)?127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(hostname)
}

export function isOn<Name extends string>(
  query: { get: (name: Name) => string | null },
  name: NoInfer<Name>,
): boolean {
  return query.get(name)?.toLowerCase() === 'true'
}

/** Appends the parameters that have a value. */
export function withQuery(path: string, query: object = {}): string {
  const pairs = Object.entries(query)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${encodeSegment(name)}=${encodeSegment(String(value))}`)
  return pairs.length > 0 ? `${path}?${pairs.join('&')}` : path
}
