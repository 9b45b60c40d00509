import type { Answer, ApiRequest } from '../../../contracts/v2/kit.js'
import type { Spec } from '../suite/spec.js'

const TEMPLATES: Record<ApiRequest['route'], string> = {
  pems: '/files/v2/pems/system/{systemId}/{path}',
  listings: '/files/v2/listings/system/{systemId}/{path}',
  media: '/files/v2/media/system/{systemId}/{path}',
  download: '/files/v2/download/{username}/system/{systemId}/{path}',
  profiles: '/profiles/v2/{username}',
  systems: '/systems/v2/{systemId}',
}

/** Throws a `Violation` if the spec does not allow the answer. */
export function checkSpec(spec: Spec, answer: Answer, enveloped: boolean): void {
  const { request, status, body } = answer
  const allowed =
    spec.schemasOf(TEMPLATES[request.route], request.method, status) ??
    (status === 405 ? ['Error'] : [])
  const isNakedError = request.query?.naked && status >= 400 && body === undefined
  if (allowed.length === 0 || isNakedError) return

  // The spec allows every form at once. The request and the server's habit leave fewer.
  const isWrapped = enveloped && !request.query?.naked
  const fits = (name: string): boolean =>
    request.query?.filter
      ? name === 'Filtered'
      : name !== 'Filtered' && name.endsWith('Envelope') === isWrapped
  spec.check(status < 300 && allowed.length > 1 ? allowed.filter(fits) : allowed, answer)
}
