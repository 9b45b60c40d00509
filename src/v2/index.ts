import type { Api } from '../http/api.js'
import { bearerToken } from '../http/tokens.js'
import { explainAccess } from './explain.js'
import { prepareFields } from './fields.js'
import type { Difference } from './profiles/differences.js'
import { PROFILES, type ProfileName } from './profiles/index.js'
import type { Profile } from './profiles/profile.js'
import { renderBadToken, renderRefusal } from './render.js'
import { answer, isUpload } from './router.js'
import { API_PREFIXES } from './routing.js'
import { viewGrid } from './view.js'

export { DIFFERENCES, type Difference } from './profiles/differences.js'
export { DEFAULT_PROFILE, PROFILES, type ProfileName } from './profiles/index.js'

export function createV2(profileName: ProfileName): Api<Difference> {
  const profile: Profile = PROFILES[profileName]
  return {
    prefixes: API_PREFIXES,
    name: 'v2',
    tokenOf: bearerToken,
    hasIssued: (token, tokens) => tokens.wasIssued(token),
    issuerOf: (token, tokens) => tokens.namespaceOf(token),
    identify: ({ tokens, store }, token) => tokens.identify(token, store),
    isUpload,
    prepare: (request, body) => prepareFields(profile, request, body),
    answer: (backend, incoming) => answer(profile, backend, incoming),
    refuse: (refusal, request) =>
      renderRefusal(profile, refusal, new URLSearchParams(request?.search)),
    refuseExpiredToken: () => renderBadToken('invalid'),
    explain: (backend, system, path, username) =>
      explainAccess(profile, backend, system, path, username),
    view: ({ store }, system, item) => viewGrid(profile, store, system, item),
  }
}
