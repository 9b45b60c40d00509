import { like } from '../base/like.js'
import { tryDecode } from '../base/url.js'
import { clip } from '../base/values.js'
import type { Backend, Incoming } from './api.js'
import { json, type Reply } from './reply.js'
import type { RawRequest } from './request.js'

// An API asks for a stub only once it knows that it has no route, so a stub never hides one.

export function stubbedReply(
  { store }: Backend,
  { request, trace }: Incoming<string>,
): Reply | undefined {
  const method = request.method === 'HEAD' ? 'GET' : request.method
  const path = stubPathOf(request)
  const stub = store
    .stubs()
    .find((each) => each.method === method && like(each.path, '*', '\0')(path))
  if (!stub) return undefined
  trace.isStubbed = true
  return json(stub.status ?? 200, stub.json)
}

/** A sentence with the stub that would answer this request. */
export function stubAdvice(request: RawRequest): string {
  const method = request.method === 'HEAD' ? 'GET' : request.method
  const stub = {
    method,
    path: clip(stubPathOf(request), 200),
    json: { status: 'success', result: {} },
  }
  return `To answer it yourself, add this to the fixture's "stubs": ${JSON.stringify(stub)}`
}

function stubPathOf({ path }: RawRequest): string {
  return (tryDecode(path) ?? path).replace(/^\/+/, '/')
}
