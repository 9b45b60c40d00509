import { formatBytes } from './limits.js'
import { Refusal } from './refusal.js'

export type Bytes = Uint8Array<ArrayBuffer>

export function encodeText(text: string): Bytes {
  return new TextEncoder().encode(text)
}

export function concat(chunks: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(chunks.reduce((total, { length }) => total + length, 0))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

export function randomHex(byteCount: number): string {
  const bytes = crypto.getRandomValues(new Uint8Array(byteCount))
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
}

/** Not `crypto.randomUUID`, which a page has only on localhost or over https. */
export function randomUuid(): string {
  return randomHex(16).replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-')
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
    // Spreading the bytes as arguments would take several times as long.
    const binary = Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + step))
    pieces.push(btoa(binary))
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

/** 64 bits of FNV-1a, for ids that must be the same in every run. */
export function hashOf(text: string): bigint {
  let hash = 0xcbf29ce484222325n
  for (const byte of encodeText(text)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n)
  }
  return hash
}
