import type { Answer, ApiRequest, Violation } from '../../contracts/v2/kit.js'
import { toCurl } from '../base/curl.js'
import { clip } from '../base/values.js'
import { urlOf } from './connection.js'
import type { Target } from './options.js'
import type { Exchange, Failure } from './report.js'

const LONGEST_TEXT = 4000

export interface Sender {
  name: string
  token?: string
  /** The shell variable that stands for a real account's token. */
  variable?: string
}

/** Takes the tokens out of a text, in each spelling that a server might echo them in. */
export function redact({ owner, grantee, stranger }: Target, text: string): string {
  const tokens = [owner, grantee, stranger].flatMap((account) => account?.token ?? [])
  const escaped = (token: string): string => JSON.stringify(token).slice(1, -1)
  return tokens
    .flatMap((token) => [
      token,
      encodeURIComponent(token),
      escaped(token),
      escaped(token).replaceAll('/', '\\/'),
    ])
    .sort((a, b) => b.length - a.length)
    .reduce((clean, spelling) => clean.replaceAll(spelling, 'REDACTED'), text)
}

/** What a case sent and got, kept for the moment when it fails. */
export class Transcript {
  #entries: { sender: Sender; answer: Answer }[] = []

  constructor(readonly target: Target) {}

  add(sender: Sender, answer: Answer): void {
    this.#entries.push({ sender, answer })
  }

  clear(): void {
    this.#entries = []
  }

  explain({ message, expected, actual }: Violation): Failure {
    const show = (value: unknown): string =>
      this.#clean(typeof value === 'string' ? value : (JSON.stringify(value) ?? 'nothing'))
    const exchanges = this.#entries.map(({ sender, answer }) => this.#describe(sender, answer))
    return {
      message: show(message),
      expected: show(expected),
      actual: show(actual),
      exchange: exchanges.at(-1),
      steps: exchanges.map(({ curl }) => curl),
    }
  }

  #describe(sender: Sender, { request, status, text }: Answer): Exchange {
    const url = urlOf(this.target, request)
    const { method, contentType } = request
    const body = typeof request.body === 'string' ? request.body : undefined
    const headers = {
      ...(sender.token && !sender.variable && { Authorization: `Bearer ${sender.token}` }),
      ...(contentType && { 'Content-Type': contentType }),
    }
    const curl = toCurl({
      method,
      url,
      tokenVariable: sender.variable,
      headers,
      body,
      parts: partsOf(request),
    })
    return {
      request: this.#clean(`${method} ${url} as ${sender.name} ${body ?? ''}`.trimEnd()),
      response: this.#clean(`${status} ${text}`.trimEnd()),
      curl: redact(this.target, curl),
    }
  }

  #clean(text: string): string {
    return clip(redact(this.target, text), LONGEST_TEXT)
  }
}

function partsOf({ body }: ApiRequest): string[] {
  if (typeof body !== 'object') return []
  return body.map(({ name, filename, content }) =>
    filename === undefined ? `${name}=${content}` : `${name}=content;filename="${filename}"`,
  )
}
