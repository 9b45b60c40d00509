import { createClock } from '../base/clock.js'
import { parseBaseUrl } from '../base/url.js'
import { quote } from '../base/values.js'
import { buildWorld } from '../fixtures/build-world.js'
import { BUNDLED, type FixtureName, isFixtureName } from '../fixtures/bundled.js'
import type { Fixture, FixtureJson } from '../fixtures/types.js'
import { HOW_TO_LOAD, isFileText, refuseUnread } from '../fixtures/unread.js'
import type { Store } from '../model/store.js'
import type { World } from '../model/world.js'
import { createApis, DEFAULT_PROFILE, PROFILES, type ProfileName } from './apis.js'
import type { Settings } from './namespaces.js'

/** How `createMock` sets a mock up. Every option may be left out. */
export interface MockOptions {
  /** `guide` (the default) keeps the guide's promises; `service` answers as the real Tapis does. */
  profile?: ProfileName
  /** A bundled fixture's name, or a fixture or snapshot. */
  fixture?: FixtureName | Fixture | FixtureJson
  /** What links start with. By default, the request's origin. */
  publicUrl?: string
  /** Seconds until an issued token expires. By default 14,400. */
  tokenLifetime?: number
  /** The time in milliseconds, for dates, links and tokens. By default, `Date.now`. */
  now?: () => number
  /** Holds the default namespace, and is filled from the fixture. See `tapis-pems-kit/data`. */
  store?: Store
}

export function checkProfile(profile: unknown): void {
  if (typeof profile === 'string' && Object.hasOwn(PROFILES, profile)) return
  throw new TypeError(`Unknown profile ${quote(profile)}. ${oneOf(PROFILES)}`)
}

/** @param world The fixture, if it has been checked and indexed already. */
export function resolveOptions(
  options: MockOptions,
  world?: World,
  signingKeys?: CryptoKeyPair,
): Settings {
  const { profile = DEFAULT_PROFILE, fixture = 'default', tokenLifetime = 14_400 } = options
  checkProfile(profile)
  if (typeof fixture !== 'string') refuseUnread(fixture)
  else if (!isFixtureName(fixture)) throw unknownFixture(fixture)
  if (!Number.isSafeInteger(tokenLifetime) || tokenLifetime < 1) {
    throw new TypeError(
      `tokenLifetime must be 1 or more whole seconds, but is ${quote(tokenLifetime)}.`,
    )
  }
  return {
    profileName: profile,
    apis: createApis(profile, signingKeys),
    world: world ?? buildWorld(typeof fixture === 'string' ? BUNDLED[fixture].data : fixture),
    publicUrl: options.publicUrl && parseBaseUrl(options.publicUrl, 'The public URL'),
    tokenLifetime,
    clock: createClock(options.now),
    store: options.store,
  }
}

function unknownFixture(given: string): TypeError {
  const problem = isFileText(given)
    ? "The fixture is a file's text, not a name."
    : `Unknown fixture ${quote(given)}.`
  return new TypeError(`${problem} ${oneOf(BUNDLED)} ${HOW_TO_LOAD}.`)
}

function oneOf(known: object): string {
  return `Use one of ${Object.keys(known).join(', ')}.`
}
