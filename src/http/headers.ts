export const WARNING_HEADER = 'X-Mock-Warning'
export const NAMESPACE_HEADER = 'X-Mock-Namespace'

/** The seconds that a `Retry-After` header asks for, be it a count or a date. */
export function retryAfterOf(headers: Headers): number | undefined {
  const text = headers.get('retry-after') ?? ''
  const seconds = /^\d+(\.\d+)?$/.test(text)
    ? Number(text)
    : Math.ceil((Date.parse(text) - Date.now()) / 1000)
  return Number.isNaN(seconds) ? undefined : Math.max(seconds, 0)
}
