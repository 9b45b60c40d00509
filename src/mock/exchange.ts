import { sleep } from '../base/abort.js'
import { isoTime } from '../base/clock.js'
import { type Eventual, whenReady, whenSettled } from '../base/eventual.js'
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
import type { Identity } from '../http/tokens.js'
import { formatAddress } from '../model/address.js'
import { nameOf } from '../model/path.js'
import { NO_CONTENT } from '../model/world.js'
import type { Difference } from './apis.js'
import { answerAtomically } from './atomic.js'
import { replacesAnswer } from './fault-rule.js'
import type { Fault } from './faults.js'
import type { Namespace } from './namespace.js'
import type { Namespaces } from './namespaces.js'

const METHODS_WITH_BODY = ['POST', 'PUT', 'PATCH']
const NO_BODY: Body = () => NO_CONTENT

/** A request whose body has been read and whose sender is known. */
interface Arrival {
  readonly request: RawRequest
  readonly time: string
  readonly isUpload: boolean
  readonly body: Body
  readonly namespace: Namespace
  readonly identity: Identity
}

/** Carries one API request through its namespace: faults, the route, then the log. */
export function exchange(
  namespaces: Namespaces,
  api: Api<Difference>,
  request: RawRequest,
  chosen?: string,
): Eventual<Reply> {
  const time = isoTime(namespaces.settings.clock.now())
  const isUpload = api.isUpload(request)
  const hasBody = METHODS_WITH_BODY.includes(request.method)
  return whenReady(hasBody ? readBody(api, request, { isUpload }) : NO_BODY, (body) => {
    namespaces.catchUp()
    const { namespace, token } = namespaces.select(request, api, chosen)
    return whenReady(api.identify(namespace, token), (identity) =>
      answerAndLog(namespaces, api, { request, time, isUpload, body, namespace, identity }),
    )
  })
}

function answerAndLog(
  namespaces: Namespaces,
  api: Api<Difference>,
  { request, time, isUpload, body, namespace, identity }: Arrival,
): Eventual<Reply> {
  let isStale = false
  const trace: Trace<Difference> = { warnings: [] }

  // One tick from catching up to announcing, so that no other tab's change falls in between.
  const answer = (): Eventual<Reply> => {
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

  const log = (reply?: Reply): void => {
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

  return whenSettled(
    namespace.faults.isEmpty ? answer : answerWithFaults,
    (reply) => {
      if (trace.warnings.length > 0) reply.headers[WARNING_HEADER] = trace.warnings.join(', ')
      log(reply)
      return reply
    },
    (error) => {
      log()
      throw error
    },
  )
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
