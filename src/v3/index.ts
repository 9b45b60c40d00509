import type { Api, Backend } from '../http/api.js'
import type { RawRequest } from '../http/request.js'
import type { User } from '../model/world.js'
import { badToken, renderRefusal } from './answers.js'
import { baseUrlOf } from './call.js'
import { explainAccess } from './explain.js'
import { answer, homeTest, isUpload } from './router.js'
import { JWT_SHAPE, Signer } from './signer.js'
import type { Surprise } from './surprises.js'
import { createIdentifier, issueTokens } from './tokens.js'
import { viewSharing } from './view.js'

export { SURPRISES, type Surprise } from './surprises.js'

export interface V3 extends Api<Surprise> {
  /** An access token for a user, with no questions asked. */
  mint(backend: Backend, request: RawRequest, user: User): Promise<string>
}

export function createV3(): V3 {
  const signer = new Signer()
  return {
    prefixes: ['/v3'],
    tokenOf: (request) => request.header('x-tapis-token'),
    hasIssued: (token) => JWT_SHAPE.test(token),
    identify: createIdentifier(),
    homeTest,
    isUpload,
    answer: (backend, incoming) => answer(signer, backend, incoming),
    refuse: renderRefusal,
    refuseExpiredToken: () => renderRefusal(badToken('expired')),
    explain: explainAccess,
    view: viewSharing,
    async mint(backend, request, user) {
      const issue = { user, baseUrl: baseUrlOf(backend, request), grantType: 'password' }
      return (await issueTokens(signer, backend, issue)).access_token.access_token
    },
  }
}
