import { Refusal } from '../base/refusal.js'
import { quote } from '../base/values.js'
import type { Api, Backend } from '../http/api.js'
import { badSignInToken, badToken, renderRefusal } from './answers.js'
import { explainAccess } from './explain.js'
import { issueTokens } from './issue-tokens.js'
import { answer, homeTest, isSignIn, isUpload } from './router.js'
import { JWT_SHAPE, namespaceIn, Signer } from './signer.js'
import type { Surprise } from './surprises.js'
import { createIdentifier } from './tokens.js'
import { viewSharing } from './view.js'

export { SURPRISES, type Surprise } from './surprises.js'

export interface V3 extends Api<Surprise> {
  /** An access token for a user, with no questions asked. */
  mint(backend: Backend, origin: string, username: string): Promise<string>
}

export function createV3(signingKeys?: CryptoKeyPair): V3 {
  const signer = new Signer(signingKeys)
  return {
    name: 'v3',
    prefixes: ['/v3'],
    tokenOf: (request) => request.header('x-tapis-token'),
    hasIssued: (token) => JWT_SHAPE.test(token),
    issuerOf: namespaceIn,
    identify: createIdentifier(),
    homeTest,
    isUpload,
    answer: (backend, incoming) => answer(signer, backend, incoming),
    refuse: renderRefusal,
    refuseExpiredToken: (request) =>
      renderRefusal(isSignIn(request) ? badSignInToken('expired') : badToken('expired')),
    explain: explainAccess,
    view: viewSharing,
    async mint(backend, origin, username) {
      const user = backend.store.user(username)
      if (!user) throw new Refusal(404, `The fixture has no user ${quote(username)}.`)
      const issue = { user, baseUrl: backend.publicUrl ?? origin, grantType: 'password' }
      return (await issueTokens(signer, backend, issue)).access_token.access_token
    },
  }
}
