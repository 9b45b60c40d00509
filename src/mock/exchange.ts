import { sleep } from '../base/sleep.js'
import { tryDecode } from '../base/url.js'
import type { Incoming, Reply, Trace } from '../v2/call.js'
import { json, renderBadToken, toResponse } from '../v2/render.js'
import { answer } from '../v2/router.js'
import { errorBody, WARNING_HEADER } from '../v2/wire.js'
import { type Fault, type FaultTarget, replacesAnswer } from './faults.js'
import type { Namespace, Namespaces } from './namespaces.js'

/** What `fetch` rejects with when a fault drops the connection. A real one is a TypeError too. */
export class DroppedConnection extends TypeError {
  constructor() {
    super('fetch failed: a fault rule dropped the connection')
  }
}

/** Carries one API request through its namespace: faults, the route, then the log. */
export async function exchange(
  namespaces: Namespaces,
  request: Request,
  url: URL,
  chosen?: string,
): Promise<Response> {
  const { namespace, token } = namespaces.select(request, chosen)
  const identity = namespace.tokens.identify(token, namespace.store)
  const trace: Trace = { warnings: [] }
  const incoming: Incoming = { request, url, identity, trace }
  const faults: number[] = []
  let status = 0
  try {
    const reply = await (namespace.faults.isEmpty
      ? answer(namespace, incoming)
      : answerWithFaults(namespace, incoming, faults))
    if (trace.warnings.length > 0) reply.headers[WARNING_HEADER] = trace.warnings.join(', ')
    status = reply.status
    return toResponse(reply)
  } finally {
    if (trace.changed) namespaces.announceChange(namespace.namespace)
    const entry = namespace.log.add({
      namespace: namespace.namespace,
      method: request.method,
      target: url.pathname + url.search,
      user: identity.username,
      status,
      warnings: trace.warnings,
      contentType: trace.body && (request.headers.get('content-type') ?? undefined),
      body: trace.body,
      faults,
    })
    for (const listener of namespaces.requestListeners) listener(entry)
  }
}

async function answerWithFaults(
  namespace: Namespace,
  incoming: Incoming,
  used: number[],
): Promise<Reply> {
  const { request, url, identity, trace } = incoming
  const target: FaultTarget = {
    method: request.method,
    path: tryDecode(url.pathname) ?? url.pathname,
    user: identity.username,
  }
  const suffer = async (faults: Fault[]): Promise<Reply | undefined> => {
    used.push(...faults.map(({ id }) => id))
    const delay = faults.reduce((total, { delayMs = 0 }) => total + delayMs, 0)
    if (delay > 0) await sleep(delay, request.signal)
    const fault = faults.find(replacesAnswer)
    return fault && faultyReply(fault)
  }

  const instead = await suffer(namespace.faults.take(target))
  if (instead) return instead
  const reply = await answer(namespace, incoming)
  return (await suffer(namespace.faults.take(target, trace))) ?? reply
}

function faultyReply({ id, status, message, retryAfter, expiredToken }: Fault): Reply {
  if (expiredToken) return renderBadToken('invalid')
  if (!status) throw new DroppedConnection()
  const body = errorBody(message ?? `The mock's fault rule ${id} answered ${status}.`)
  const reply = json(status, [204, 205, 304].includes(status) ? undefined : body)
  if (retryAfter !== undefined) reply.headers['Retry-After'] = String(retryAfter)
  return reply
}
