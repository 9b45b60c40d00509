import type { Violation } from '../../../contracts/case.js'
import { toCurl } from '../../base/curl.js'
import { clip } from '../../base/values.js'
import { type Connection, urlOf } from '../connection/connection.js'
import type { ContractOptions } from '../options.js'
import type { Exchange, Failure } from '../report/report.js'
import type { Suite } from '../suite/suite.js'
import type { Step } from './attempt.js'

const LONGEST_TEXT = 4000

type Accounts = Pick<ContractOptions, 'owner' | 'grantee' | 'stranger'>

/** Takes the tokens out of a text, in each spelling that a server might echo them in. */
export function redactTokens(tokens: readonly string[], text: string): string {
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

export function redact({ owner, grantee, stranger }: Accounts, text: string): string {
  return redactTokens(
    [owner, grantee, stranger].flatMap((account) => account?.token ?? []),
    text,
  )
}

/** A violation with what the case sent and got. */
export function describeFailure(
  { server, auth }: Connection,
  accounts: Accounts,
  preamble: Suite<unknown>['preamble'],
  steps: readonly Step[],
  { message, expected, actual }: Violation,
): Failure {
  const show = (value: unknown): string =>
    clip(
      redact(accounts, typeof value === 'string' ? value : (JSON.stringify(value) ?? 'nothing')),
      LONGEST_TEXT,
    )

  function curlOf({
    caller: { token, variable },
    request,
  }: Pick<Step, 'caller' | 'request'>): string {
    const { method, contentType, body } = request
    const headers = {
      ...server.headers,
      ...request.headers,
      ...(token && !variable && Object.fromEntries([auth.headerFor(token)])),
      ...(contentType && { 'Content-Type': contentType }),
    }
    const parts = typeof body === 'object' ? body : []
    const curl = toCurl({
      method,
      url: urlOf(server, request),
      tokenHeader: variable && auth.headerFor(`$${variable}`).join(': '),
      headers,
      body: typeof body === 'string' ? body : undefined,
      parts: parts.map(({ name, filename, content }) =>
        filename === undefined ? `${name}=${content}` : `${name}=${content};filename="${filename}"`,
      ),
    })
    return redact(accounts, curl)
  }

  function describe(step: Step): Exchange {
    const { caller, request, answer } = step
    const body = typeof request.body === 'string' ? request.body : ''
    return {
      request: show(
        `${request.method} ${urlOf(server, request)} as ${caller.name} ${body}`.trimEnd(),
      ),
      response: show(`${answer.status} ${answer.text}`.trimEnd()),
      curl: curlOf(step),
    }
  }

  const last = steps.at(-1)
  return {
    message: show(message),
    expected: show(expected),
    actual: show(actual),
    exchange: last && describe(last),
    steps: [...preamble, ...steps].map(curlOf),
  }
}
