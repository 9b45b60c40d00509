import { like } from '../base/like.js'
import { tryDecode } from '../base/url.js'
import { clip } from '../base/values.js'
import type { Stub } from '../model/world.js'
import type { Backend, Incoming } from './api.js'
import { json, type Reply } from './reply.js'
import type { RawRequest } from './request.js'

// An API asks for a stub only once it knows that it has no route, so a stub never hides one.

export function stubbedReply(
  { store }: Backend,
  { request, trace }: Incoming<string>,
): Reply | undefined {
  const stub = store.stubs().find((each) => answers(each, request))
  if (!stub) return undefined
  trace.isStubbed = true
  return json(stub.status ?? 200, stub.json)
}

export function answers(stub: Stub, request: RawRequest): boolean {
  return stub.method === stubMethodOf(request) && like(stub.path, '*', '\0')(stubPathOf(request))
}

/** A sentence with the stub that would answer this request. */
export function stubAdvice(request: RawRequest): string {
  const stub = {
    method: stubMethodOf(request),
    path: clip(stubPathOf(request), 200),
    json: { status: 'success', result: {} },
  }
  return `To answer it yourself, add this to the fixture's "stubs": ${JSON.stringify(stub)}`
}

function stubMethodOf({ method }: RawRequest): string {
  return method === 'HEAD' ? 'GET' : method
}

function stubPathOf({ path }: RawRequest): string {
  return (tryDecode(path) ?? path).replace(/^\/+/, '/')
}
