import { Refusal } from '../base/refusal.js'
import { parseParams, percentDecode, tryDecode } from '../base/url.js'
import { quote } from '../base/values.js'
import type { Backend, Incoming } from '../http/api.js'
import { mediaTypeOf } from '../http/body.js'
import { MULTIPART } from '../http/multipart.js'
import type { Reply } from '../http/reply.js'
import type { RawRequest } from '../http/request.js'
import { handlerFor, wrongMethod } from '../http/request.js'
import type { RouteMatch } from '../http/routes.js'
import { decodeParameters, findRoute } from '../http/routes.js'
import { stubAdvice, stubbedReply } from '../http/stubs.js'
import { PUBLIC } from '../model/grants.js'
import type { Call } from './call.js'
import { HANDLERS } from './handlers.js'
import type { OperationId, Success } from './operations.js'
import type { Difference } from './profiles/differences.js'
import type { Profile } from './profiles/profile.js'
import { renderBadToken, renderSuccess, renderToken } from './render.js'
import { isFileRoute, NEED_TOKEN, ROUTES, SERVICES } from './routing.js'

type AnyHandler = (call: Call<string, string>) => Success | Reply

export function answer(profile: Profile, backend: Backend, incoming: Incoming<Difference>): Reply {
  const { request, body, identity, trace } = incoming
  const match = matchOf(request)
  if (!match) {
    const stubbed = stubbedReply(backend, incoming)
    if (stubbed) return stubbed
    const path = request.path.replace(/^\/+/, '/')
    const cause = `The mock has no route ${quote(path)}. It has ${SERVICES.join(', ')}.`
    throw new Refusal(404, `${cause} ${stubAdvice(request)}`)
  }
  const { template, operations } = match.route
  // The gateway checks the token before the service looks at the method.
  let caller = PUBLIC
  if (NEED_TOKEN.has(template)) {
    if (identity.username === undefined) return renderBadToken(identity.problem)
    caller = identity.username
  }
  const id = handlerFor(operations, request.method)
  if (!id) throw wrongMethod(operations, request.method)
  // Only now is a broken escape refused.
  percentDecode(request.path, 'the path')

  const params = isFileRoute(request.path) ? match.parameters : decodeParameters(match)
  const param = (name: string): string => params[name] ?? ''
  const query = parseParams(request.search, 'the query')
  const origin = backend.publicUrl ?? request.origin
  const handle: AnyHandler = HANDLERS[id]
  const result = handle({ backend, profile, request, body, param, query, origin, caller, trace })
  if ('headers' in result) return result
  return id === 'issueToken' ? renderToken(result) : renderSuccess(profile, result, query)
}

export function isUpload(request: RawRequest): boolean {
  if (request.method !== 'POST' || mediaTypeOf(request) !== MULTIPART) return false
  const id = matchOf(request)?.route.operations.POST
  return id === 'uploadFile' || id === 'uploadFileOnDefaultSystem'
}

function matchOf({ path }: RawRequest): RouteMatch<OperationId> | undefined {
  return findRoute(ROUTES, isFileRoute(path) ? (tryDecode(path) ?? path) : path)
}
