import { whenReady } from '../base/eventual.js'
import { parseParams } from '../base/url.js'
import { quote } from '../base/values.js'
import type { Backend, Incoming } from '../http/api.js'
import { warn } from '../http/api.js'
import { mediaTypeOf } from '../http/body.js'
import { MULTIPART } from '../http/multipart.js'
import type { OperationInfo } from '../http/operation.js'
import { pathPrefix } from '../http/operation.js'
import type { Reply } from '../http/reply.js'
import type { RawRequest } from '../http/request.js'
import { handlerFor } from '../http/request.js'
import type { Route } from '../http/routes.js'
import { decodeParameters, findRoute } from '../http/routes.js'
import { stubAdvice, stubbedReply } from '../http/stubs.js'
import { renderSuccess, V3Refusal } from './answers.js'
import type { Call } from './call.js'
import { callerOf } from './caller.js'
import { OPERATIONS } from './generated.js'
import { HANDLERS } from './handlers.js'
import type { OperationId, Success } from './operations.js'
import {
  CHECKS_CONTENT_TYPE,
  CHILD_SYSTEM_ROUTE,
  LOOKS_LIKE_SYSTEM,
  ROUTE_ONLY_IN_GUIDE,
  ROUTES,
} from './routing.js'
import { isAllSpaces } from './rules/paths.js'
import type { Signer } from './signer.js'
import type { Surprise } from './surprises.js'

type AnyHandler = (call: Call<string, string>) => Success | Reply | Promise<Success | Reply>

export function isUpload(request: RawRequest): boolean {
  if (request.method !== 'POST' || mediaTypeOf(request) !== MULTIPART) return false
  return findRoute(ROUTES, request.path)?.route.operations.POST === 'uploadFile'
}

export function isSignIn({ path }: RawRequest): boolean {
  const [id] = Object.values(findRoute(ROUTES, path)?.route.operations ?? {})
  return id !== undefined && OPERATIONS[id].tag === 'sign-in'
}

/** A browser that follows a link sends no namespace, so the link's id has to find it. */
export function homeTest(request: RawRequest): ((backend: Backend) => boolean) | undefined {
  if (!request.path.includes(pathPrefix(OPERATIONS.redeemLink))) return undefined
  const id = findRoute(ROUTES, request.path)?.parameters.id ?? ''
  return ({ store }) => store.links().get(id) !== undefined
}

export function answer(
  signer: Signer,
  backend: Backend,
  incoming: Incoming<Surprise>,
): Reply | Promise<Reply> {
  const { request, body, isStale, trace } = incoming
  const match = findRoute(ROUTES, request.path)
  const route = LOOKS_LIKE_SYSTEM.test(request.path) ? undefined : match?.route
  const id = route && handlerFor(route.operations, request.method)
  if (!match || !id) {
    const stubbed = stubbedReply(backend, incoming)
    if (stubbed) return stubbed
    throw route ? missingMethod(route, request) : missingRoute(incoming)
  }
  checkContentType(id, request)
  const caller = callerOf(id, incoming)
  const parameters = decodeParameters(match)
  const param = (name: string): string => parameters[name] ?? ''
  const query = parseParams(request.search, 'the query')

  const revision = backend.store.revision()
  const handle: AnyHandler = HANDLERS[id]
  const result = handle({ backend, request, body, query, param, caller, isStale, signer, trace })
  const hasChanged = backend.store.revision() !== revision
  if (hasChanged && isAllSpaces(param('path'))) warn(incoming, ['V20'])
  return whenReady(result, render)
}

function render(result: Success | Reply): Reply {
  return 'headers' in result ? result : renderSuccess(result)
}

function missingRoute(incoming: Incoming<Surprise>): V3Refusal {
  const { path } = incoming.request
  if (ROUTE_ONLY_IN_GUIDE.test(path)) warn(incoming, ['V21'])
  const scope = CHILD_SYSTEM_ROUTE.test(path)
    ? 'It leaves child systems out.'
    : 'Of v3 it has files, links, systems and sign-in.'
  return new V3Refusal(
    404,
    `HTTP 404 Not Found. The mock has no route ${quote(path)}. ${scope} ${stubAdvice(incoming.request)}`,
  )
}

/** The service answers a wrong method with 500. */
function missingMethod({ operations }: Route<OperationId>, request: RawRequest): V3Refusal {
  const cause = `The mock has no ${request.method} here, only ${Object.keys(operations).join(', ')}.`
  return new V3Refusal(500, `HTTP 405 Method Not Allowed. ${cause}`)
}

/** The service answers a wrong content type with 501. */
function checkContentType(id: OperationId, request: RawRequest): void {
  if (!CHECKS_CONTENT_TYPE.has(id)) return
  const type = mediaTypeOf(request)
  const { consumes }: OperationInfo = OPERATIONS[id]
  if (type === '' || consumes.includes(type)) return
  throw new V3Refusal(501, `HTTP 415 Unsupported Media Type. Send ${consumes.join(' or ')}.`)
}
