import { guide } from './guide/index.js'
import type { Profile } from './profile.js'
import { service } from './service/index.js'

/** A profile that is listed here can be chosen in `createMock` and with `serve --profile`. */
export const PROFILES = { guide, service } satisfies Record<string, Profile>

/** The rules of v2: `guide` keeps the guide's promises, and `service` answers as the real code does. */
export type ProfileName = keyof typeof PROFILES

export const DEFAULT_PROFILE: ProfileName = 'guide'
