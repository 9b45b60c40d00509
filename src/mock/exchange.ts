import { Refusal } from '../base/refusal.js'
import { sleep } from '../base/sleep.js'
import { tryDecode } from '../base/url.js'
import type { Api, Incoming, Trace } from '../http/api.js'
import { WARNING_HEADER } from '../http/headers.js'
import { json, type Reply, toResponse } from '../http/reply.js'
import type { Difference } from './apis.js'
import { apiAt } from './apis.js'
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
  const api = apiAt(namespaces.settings.apis, url.pathname)
  const { namespace, token } = namespaces.select(request, api.tokenOf(request), chosen)
  const identity = api.identify(namespace, token)
  const trace: Trace<Difference> = { warnings: [] }
  const incoming = { request, url, identity, trace }
  const faults: number[] = []
  let status = 0
  try {
    const reply = await (namespace.faults.isEmpty
      ? api.answer(namespace, incoming)
      : answerWithFaults(api, namespace, incoming, faults))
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
  api: Api<Difference>,
  namespace: Namespace,
  incoming: Incoming<Difference>,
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
    return fault && faultyReply(api, fault)
  }

  const instead = await suffer(namespace.faults.take(target))
  if (instead) return instead
  const reply = await api.answer(namespace, incoming)
  return (await suffer(namespace.faults.take(target, trace))) ?? reply
}

function faultyReply(
  api: Api<Difference>,
  { id, status, message, retryAfter, expiredToken }: Fault,
): Reply {
  if (expiredToken) return api.refuseExpiredToken()
  if (!status) throw new DroppedConnection()
  const reply = [204, 205, 304].includes(status)
    ? json(status, undefined)
    : api.refuse(new Refusal(status, message ?? `The mock's fault rule ${id} answered ${status}.`))
  if (retryAfter !== undefined) reply.headers['Retry-After'] = String(retryAfter)
  return reply
}
