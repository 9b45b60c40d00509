// The one file of this folder that names an API.
import type { Api } from '../http/api.js'
import { createV2, DEFAULT_PROFILE, type Difference, type ProfileName } from '../v2/index.js'

export {
  DEFAULT_PROFILE,
  DIFFERENCES,
  type Difference,
  PROFILES,
  type ProfileName,
} from '../v2/index.js'

export type Apis = ReturnType<typeof createApis>

export function createApis(profile: ProfileName = DEFAULT_PROFILE) {
  return { v2: createV2(profile) } satisfies Record<string, Api<Difference>>
}

/** The API that a path belongs to. v2 also speaks for the control routes, and for stray paths. */
export function apiAt(apis: Apis, path: string): Api<Difference> {
  const owns = ({ prefixes }: Api<Difference>): boolean =>
    prefixes.some((prefix) => path.startsWith(prefix))
  return Object.values(apis).find(owns) ?? apis.v2
}
