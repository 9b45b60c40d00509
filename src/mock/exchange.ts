import { sleep } from '../base/abort.js'
import { isoTime } from '../base/clock.js'
import { LIMITS } from '../base/limits.js'
import { Refusal } from '../base/refusal.js'
import { tryDecode } from '../base/url.js'
import { sum } from '../base/values.js'
import type { Api, Trace } from '../http/api.js'
import type { Body } from '../http/body.js'
import { readAhead } from '../http/body.js'
import { WARNING_HEADER } from '../http/headers.js'
import { DroppedConnection, plainText, type Reply } from '../http/reply.js'
import type { RawRequest } from '../http/request.js'
import { formatAddress } from '../model/address.js'
import { nameOf } from '../model/path.js'
import { NO_CONTENT } from '../model/world.js'
import type { Difference } from './apis.js'
import { answerAtomically } from './atomic.js'
import { replacesAnswer } from './fault-rule.js'
import type { Fault } from './faults.js'
import type { Namespaces } from './namespaces.js'

const METHODS_WITH_BODY = ['POST', 'PUT', 'PATCH']
const NO_BODY: Body = () => NO_CONTENT

/** Carries one API request through its namespace: faults, the route, then the log. */
export async function exchange(
  namespaces: Namespaces,
  api: Api<Difference>,
  request: RawRequest,
  chosen?: string,
): Promise<Reply> {
  const time = isoTime(namespaces.settings.clock.now())
  const isUpload = api.isUpload(request)
  const hasBody = METHODS_WITH_BODY.includes(request.method)
  const body = hasBody ? await readBody(api, request, { isUpload }) : NO_BODY
  namespaces.catchUp()
  const { namespace, token } = namespaces.select(request, api, chosen)
  const found = api.identify(namespace, token)
  const identity = 'then' in found ? await found : found
  let isStale = false
  const trace: Trace<Difference> = { warnings: [] }

  // One tick from catching up to announcing, so that no other tab's change falls in between.
  const answer = (): Reply | Promise<Reply> => {
    namespaces.catchUp()
    const revision = namespace.store.revision()
    const given = answerAtomically(api, namespace, { request, body, identity, isStale, trace })
    if (namespace.store.revision() !== revision) namespaces.announceChange(namespace.namespace)
    return given
  }

  const faults: number[] = []
  /** Gives the answer that a fault puts in place of the real one, if any does. */
  const applyFaults = async (outcome?: Trace): Promise<Reply | undefined> => {
    const path = tryDecode(request.path) ?? request.path
    const due = namespace.faults.take(
      { method: request.method, path, user: identity.username },
      outcome,
    )
    faults.push(...due.map(({ id }) => id))
    isStale ||= due.some(({ preset }) => preset === 'access-cache')
    const delay = sum(due, ({ delayMs = 0 }) => delayMs)
    if (delay > 0) await sleep(delay, request.signal)
    const fault = due.find(replacesAnswer)
    return fault && faultyReply(api, request, fault)
  }
  const answerWithFaults = async (): Promise<Reply> => {
    const faulty = await applyFaults()
    if (faulty) return faulty
    const given = await answer()
    return (await applyFaults(trace)) ?? given
  }

  let reply: Reply | undefined
  try {
    reply = await (namespace.faults.isEmpty ? answer() : answerWithFaults())
    if (trace.warnings.length > 0) reply.headers[WARNING_HEADER] = trace.warnings.join(', ')
    return reply
  } finally {
    const entry = namespace.log.add({
      time,
      namespace: namespace.namespace,
      method: request.method,
      target: request.path + request.search,
      user: identity.username,
      status: reply?.status ?? 0,
      message: reply?.message,
      address: reply?.message && trace.item && formatAddress(trace.item, api.name),
      upload: isUpload ? (trace.fileName ?? nameOf(tryDecode(request.path) ?? '')) : undefined,
      warnings: trace.warnings,
      contentType: trace.body && request.header('content-type'),
      body: trace.body,
      faults,
      stubbed: trace.isStubbed,
    })
    for (const listener of namespaces.requestListeners) listener(entry.read())
  }
}

async function readBody(
  api: Api<Difference>,
  request: RawRequest,
  { isUpload }: { isUpload: boolean },
): Promise<Body> {
  const body = isUpload
    ? await readAhead(request, LIMITS.uploadBytes, LIMITS.bodyBytes)
    : await readAhead(request, LIMITS.bodyBytes)
  await api.prepare?.(request, body)
  return body
}

function faultyReply(api: Api<Difference>, request: RawRequest, fault: Fault): Reply {
  const { id, status, message, body, headers = {}, retryAfter, expiredToken } = fault
  if (expiredToken) return api.refuseExpiredToken(request)
  if (!status) throw new DroppedConnection()
  const reply =
    body === undefined
      ? api.refuse(
          new Refusal(status, message ?? `The mock's fault rule ${id} answered ${status}.`),
        )
      : plainText(status, body)
  if (retryAfter !== undefined) reply.headers['Retry-After'] = String(retryAfter)
  for (const [name, value] of Object.entries(headers)) {
    const known = Object.keys(reply.headers).find((key) => key.toLowerCase() === name.toLowerCase())
    reply.headers[known ?? name] = value
  }
  return reply
}
