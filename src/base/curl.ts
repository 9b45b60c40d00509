export interface CurlRequest {
  method: string
  url: string
  /** The header, with a shell variable in place of the token, which is never printed. */
  tokenHeader?: string
  headers?: Record<string, string>
  body?: string
  /** Multipart fields, as curl's `-F` takes them. */
  parts?: readonly string[]
}

export function shellWord(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`
}

export function toCurl(request: CurlRequest): string {
  const { method, url, tokenHeader, headers = {}, body, parts = [] } = request
  const methodWord = /^[A-Z]+$/.test(method) ? method : shellWord(method)
  // curl would read brackets and braces as a range of URLs.
  const looksLikeGlob = /[[\]{}]/.test(url)
  return [
    'curl -sS',
    method !== 'GET' && `-X ${methodWord}`,
    tokenHeader && `-H "${tokenHeader}"`,
    ...Object.entries(headers).map(([name, value]) => `-H ${shellWord(`${name}: ${value}`)}`),
    body !== undefined && `--data-raw ${shellWord(body)}`,
    ...parts.map((part) => `-F ${shellWord(part)}`),
    looksLikeGlob && '--globoff',
    shellWord(url),
  ]
    .filter(Boolean)
    .join(' ')
}
