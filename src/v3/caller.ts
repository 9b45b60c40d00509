import type { Incoming } from '../http/api.js'
import { warn } from '../http/api.js'
import { badSignInToken, badToken, V3Refusal } from './answers.js'
import { OPERATIONS } from './generated.js'
import type { OperationId } from './operations.js'
import { endsLikeSpec } from './rules/paths.js'
import type { Surprise } from './surprises.js'

const SERVICE_HEADERS = ['X-Tapis-User', 'X-Tapis-Tenant'].map((name) => ({
  name,
  key: name.toLowerCase(),
}))

/** Who sends a request, after the token check of the service that has the operation. */
export function callerOf(id: OperationId, incoming: Incoming<Surprise>): string {
  const { request, identity } = incoming
  const { needsToken, tag } = OPERATIONS[id]
  if (!needsToken) return ''
  if (tag === 'sign-in') {
    if (identity.username === undefined) throw badSignInToken(identity.problem)
    return identity.username
  }

  if (endsLikeSpec(request.path)) {
    warn(incoming, ['V19'])
    throw skippedTokenCheck(id)
  }
  if (identity.username === undefined) throw badToken(identity.problem)
  const header = SERVICE_HEADERS.find(({ key }) => request.header(key))
  if (header) {
    const message = `TAPIS_SECURITY_UNEXPECTED_HEADER Only a service may send ${header.name}.`
    throw new V3Refusal(401, message, 'filter')
  }
  return identity.username
}

/** Listings and the share routes notice that they have no caller. The others crash. */
function skippedTokenCheck(id: OperationId): V3Refusal {
  const cause = 'A URL that ends like the spec of the service skips its token check.'
  const noticesIt = id === 'listFiles' || id === 'listRoot' || OPERATIONS[id].tag === 'shares'
  if (noticesIt) return new V3Refusal(400, `TAPIS_INVALID_THREADLOCAL_VALUE ${cause}`, 'check')
  return new V3Refusal(500, cause)
}
