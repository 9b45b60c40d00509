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
  return [
    'curl -sS',
    method !== 'GET' && `-X ${/^[A-Z]+$/.test(method) ? method : shellWord(method)}`,
    tokenHeader && `-H "${tokenHeader}"`,
    ...Object.entries(headers).map(([name, value]) => `-H ${shellWord(`${name}: ${value}`)}`),
    body !== undefined && `--data-raw ${shellWord(body)}`,
    ...parts.map((part) => `-F ${shellWord(part)}`),
    /[[\]{}]/.test(url) && '--globoff',
    shellWord(url),
  ]
    .filter(Boolean)
    .join(' ')
}
