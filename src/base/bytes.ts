import { formatBytes } from './limits.js'
import { Refusal } from './refusal.js'

export type Bytes = Uint8Array<ArrayBuffer>

/**
 * Reads a body, and gives up as soon as it is known to pass the limit.
 * @param slack Room for framing around the part that the limit is about.
 */
export async function readBounded(
  message: Request | Response,
  limit: number,
  slack = 0,
): Promise<Bytes> {
  if (Number(message.headers.get('content-length')) > limit + slack) throw tooLarge(limit)
  const reader = message.body?.getReader()
  const chunks: Uint8Array[] = []
  let length = 0
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    length += next.value.length
    // Cancelling would close the connection before the sender could hear why.
    if (length > limit + slack) throw tooLarge(limit)
    chunks.push(next.value)
  }
  const bytes = new Uint8Array(length)
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

export function tooLarge(limit: number): Refusal {
  return new Refusal(413, `The body is larger than the limit of ${formatBytes(limit)}.`)
}

/** The text of the bytes, byte-order mark and all, or nothing if they are not in that encoding. */
export function decodeExactly(bytes: Uint8Array, encoding = 'utf-8'): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    return undefined
  }
}

export function toBase64(bytes: Uint8Array): string {
  // A multiple of three, so that no padding falls between pieces.
  const step = 3 * 4096
  const pieces: string[] = []
  for (let start = 0; start < bytes.length; start += step) {
    pieces.push(btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + step))))
  }
  return pieces.join('')
}

export function fromBase64(text: string): Bytes | undefined {
  try {
    const binary = atob(text)
    const bytes = new Uint8Array(binary.length)
    for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index)
    return bytes
  } catch {
    return undefined
  }
}
