// The one file of this folder that names an API.
import { Refusal } from '../base/refusal.js'
import { quote } from '../base/values.js'
import type { Api } from '../http/api.js'
import {
  createV2,
  DEFAULT_PROFILE,
  type ProfileName,
  DIFFERENCES as V2_DIFFERENCES,
} from '../v2/index.js'
import { createV3, SURPRISES } from '../v3/index.js'

export { DEFAULT_PROFILE, PROFILES, type ProfileName } from '../v2/index.js'

/** Every surprise that the mock warns of: D1 to D18 in v2, and V1 to V44 in v3. */
export const DIFFERENCES = Object.freeze({ ...V2_DIFFERENCES, ...SURPRISES })

/** The id of a surprise, such as `D4` or `V1`, as `X-Mock-Warning` gives it. */
export type Difference = keyof typeof DIFFERENCES

export type Apis = ReturnType<typeof createApis>
export type ApiName = 'v2' | 'v3'

export const API_NAMES: readonly ApiName[] = ['v2', 'v3']

export function createApis(profile: ProfileName = DEFAULT_PROFILE, signingKeys?: CryptoKeyPair) {
  return { v2: createV2(profile), v3: createV3(signingKeys) } satisfies Record<
    string,
    Api<Difference>
  >
}

/** The API that a path belongs to. v2 also speaks for the control routes, and for stray paths. */
export function apiAt(apis: Apis, path: string): Api<Difference> {
  const tidy = path.startsWith('//') ? path.replace(/^\/+/, '/') : path
  const owns = (name: ApiName): boolean =>
    apis[name].prefixes.some((prefix) => tidy.startsWith(prefix))
  return apis[API_NAMES.findLast(owns) ?? 'v2']
}

export function apiNamed(apis: Apis, text: string): Api<Difference> {
  const name = API_NAMES.find((each) => each === text)
  if (name) return apis[name]
  throw new Refusal(404, `There is no API ${quote(text)}. The mock has ${API_NAMES.join(' and ')}.`)
}
