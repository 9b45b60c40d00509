import { type Received, type Sent, Skip } from '../../../contracts/case.js'
import { fieldOf } from '../../../contracts/expect.js'
import type { Bytes } from '../../base/bytes.js'
import { isTooDeep, parseOrKeep, TOO_DEEP } from '../../base/json.js'
import { serverMessage } from '../../client/errors.js'
import { withoutEnvelope } from '../../client/shapes.js'
import { CouldNotRun, TransientError } from './errors.js'

// Tells an answer of the API from one of whatever stands in front of it.

export function readAnswer({ status, headers }: Response, bytes: Bytes): Received {
  const text = new TextDecoder().decode(bytes)
  const body = text ? (xmlFault(text) ?? parseOrKeep(text)) : undefined
  return { status, headers, text, body, result: withoutEnvelope(body) }
}

/** A WSO2 gateway's default form of fault, as the JSON that it sends when it is set up to. */
function xmlFault(text: string): { fault: object } | undefined {
  if (!/^\s*(<\?xml[^>]*>\s*)?<\w+:fault[\s>]/.test(text)) return undefined
  const field = (name: string): string =>
    new RegExp(`<\\w+:${name}>([^<]*)`).exec(text)?.[1]?.trim() ?? ''
  return {
    fault: {
      code: Number(field('code')),
      message: field('message'),
      description: field('description'),
    },
  }
}

export function faultCodeOf({ body }: Received): number | undefined {
  const code = fieldOf(body, 'fault', 'code')
  return code === undefined ? undefined : Number(code)
}

/** WSO2's codes from 900800 on are its kinds of throttling. */
export function isThrottled(answer: Received): boolean {
  const code = faultCodeOf(answer) ?? 0
  return answer.status === 429 || (code >= 900_800 && code <= 900_899)
}

/** Throws unless the answer is the API's own, and so something that a contract can judge. */
export function checkSource(request: Sent, answer: Received): void {
  const { status, headers, body } = answer
  if (status >= 300 && status < 400) {
    const to = headers.get('location')?.replace(/[?#].*/, '')
    throw new CouldNotRun(
      `The server redirects (${status}) to ${to}. Tokens do not follow redirects.`,
    )
  }
  const isRefusal = status === 501 || (status >= 400 && status < 500 && status !== 401)
  // Every error of the API itself names its version.
  const isForeignRefusal = isRefusal && fieldOf(body, 'version') === undefined
  if (request.trait && isForeignRefusal) throw new Skip(request.trait)

  if (isGatewayFailure(answer)) {
    const what = isPage(answer) ? `${status}, an HTML page` : describeRefusal(answer)
    throw new TransientError(`The gateway or the storage failed (${what}).`)
  }
  if (isPage(answer)) {
    throw new CouldNotRun(`The answer (${status}) is an HTML page, so it is not the API's.`)
  }
  if (faultCodeOf(answer) !== undefined && status !== 401) {
    throw new CouldNotRun(`The gateway did not pass the request on (${describeRefusal(answer)}).`)
  }
  if (isTooDeep(body)) throw new CouldNotRun(`The answer was not read: its ${TOO_DEEP}.`)
}

/** The API may be working on the request still. */
export function isGatewayFailure(answer: Received): boolean {
  const { status } = answer
  if (status === 502 || status === 504) return true
  return status >= 500 && (isPage(answer) || faultCodeOf(answer) !== undefined)
}

function isPage({ headers, body, text }: Received): boolean {
  if (typeof body !== 'string') return false
  return /^\s*</.test(text) || !!headers.get('content-type')?.includes('html')
}

export function describeRefusal({ status, body }: Received): string {
  const message = serverMessage(body)?.replace(/\s+/g, ' ').trim()
  return message ? `${status}, ${message}` : `${status}`
}
