import { type Bytes, decodeExactly, encodeText, fromBase64, toBase64 } from '../base/bytes.js'
import { isTooDeep, parseOrKeep } from '../base/json.js'
import { Refusal } from '../base/refusal.js'
import { isRecord } from '../base/values.js'

// On WebCrypto directly: jose needs a global `crypto.subtle`, which jsdom lacks.

export type Claims = Record<string, unknown>

export const RS256 = { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' }
const HEADER = { alg: 'RS256', typ: 'JWT' }
const PROOF = 'mock/proof'
const NAMESPACE = 'mock/namespace'
/** `HEADER`, as a token starts with it. */
const PLAIN_START = 'eyJhbGciOiJSUzI1NiIsInR5cCI6IkpXVCJ9.'

export const JWT_SHAPE = /^eyJ[\w-]+\.[\w-]+\.[\w-]+$/

/**
 * Signs JWTs with the given key, or else with one that it makes on first use. So that a token
 * outlives that key, it carries the public half, sealed to its claims with the user's own secrets.
 */
export class Signer {
  #keys: Promise<CryptoKeyPair> | undefined

  constructor(keys?: CryptoKeyPair) {
    this.#keys = keys && Promise.resolve(keys)
  }

  async publicPem(): Promise<string> {
    const lines = toBase64(await this.#publicBytes()).replace(/.{1,64}/g, '$&\n')
    return `-----BEGIN PUBLIC KEY-----\n${lines}-----END PUBLIC KEY-----\n`
  }

  /** @param namespace Goes in the header, which a request can read quickly and before any check. */
  async sign(claims: Claims, secret: string, namespace: string): Promise<string> {
    const key = toBase64Url(await this.#publicBytes())
    const payload = { ...claims, [PROOF]: `${key}.${await seal(claims, key, secret)}` }
    const header = namespace ? { ...HEADER, [NAMESPACE]: namespace } : HEADER
    const signed = [header, payload]
      .map((part) => toBase64Url(encodeText(JSON.stringify(part))))
      .join('.')
    const signature = await subtle().sign(
      RS256,
      (await this.#pair()).privateKey,
      encodeText(signed),
    )
    return `${signed}.${toBase64Url(new Uint8Array(signature))}`
  }

  #pair(): Promise<CryptoKeyPair> {
    const algorithm = { ...RS256, modulusLength: 2048, publicExponent: new Uint8Array([1, 0, 1]) }
    this.#keys ??= subtle().generateKey(algorithm, false, ['sign', 'verify'])
    return this.#keys
  }

  async #publicBytes(): Promise<Uint8Array> {
    return new Uint8Array(await subtle().exportKey('spki', (await this.#pair()).publicKey))
  }
}

/** What a token says, which is not to be believed until `isGenuine`. */
export function claimsOf(token: string): Claims | undefined {
  return partOf(token, 1)
}

export function namespaceIn(token: string): string | undefined {
  if (token.startsWith(PLAIN_START)) return undefined
  const namespace = partOf(token, 0)?.[NAMESPACE]
  return typeof namespace === 'string' ? namespace : undefined
}

function partOf(token: string, index: number): Claims | undefined {
  const bytes = JWT_SHAPE.test(token) ? fromBase64Url(token.split('.')[index] ?? '') : undefined
  const part = bytes && parseOrKeep(decodeExactly(bytes) ?? '')
  return isRecord(part) && !isTooDeep(part) ? part : undefined
}

export async function isGenuine(token: string, secret: string): Promise<boolean> {
  const { [PROOF]: proof, ...claims } = claimsOf(token) ?? {}
  const [key = '', given] = typeof proof === 'string' ? proof.split('.') : []
  const end = token.lastIndexOf('.')
  const [keyBytes, signature] = [key, token.slice(end + 1)].map(fromBase64Url)
  if (!keyBytes || !signature || given !== (await seal(claims, key, secret))) return false
  try {
    const publicKey = await subtle().importKey('spki', keyBytes, RS256, false, ['verify'])
    return await subtle().verify(RS256, publicKey, signature, encodeText(token.slice(0, end)))
  } catch {
    return false
  }
}

async function seal(claims: Claims, key: string, secret: string): Promise<string> {
  const hmac = await subtle().importKey(
    'raw',
    encodeText(secret),
    { name: 'HMAC', hash: 'SHA-256' },
    false,
    ['sign'],
  )
  return toBase64Url(
    new Uint8Array(await subtle().sign('HMAC', hmac, encodeText(JSON.stringify([claims, key])))),
  )
}

function subtle(): SubtleCrypto {
  const builtIn: ((id: string) => { subtle?: SubtleCrypto } | undefined) | undefined =
    globalThis.process?.getBuiltinModule
  const found = globalThis.crypto?.subtle ?? builtIn?.('node:crypto')?.subtle
  if (found) return found
  throw new Refusal(
    501,
    "JWTs need WebCrypto, which a page has only on localhost or over https. Elsewhere, use a fixture's token, such as nryan-token.",
  )
}

function toBase64Url(bytes: Uint8Array): string {
  return toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** Only the one spelling that `toBase64Url` gives, so that no changed token passes. */
function fromBase64Url(text: string): Bytes | undefined {
  const bytes = fromBase64(text.replaceAll('-', '+').replaceAll('_', '/'))
  return bytes && toBase64Url(bytes) === text ? bytes : undefined
}
