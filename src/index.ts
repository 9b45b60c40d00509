export type { Fault, FaultRule } from './control/faults.js'
export type { LoggedRequest } from './control/request-log.js'
export { parseFixture } from './fixtures/build-world.js'
export { type FixtureName, fixtures } from './fixtures/bundled.js'
export { defineFixture, type FixtureSketch } from './fixtures/define.js'
export { FixtureError } from './fixtures/error.js'
export { type GenerateOptions, generateFixture } from './fixtures/generate.js'
export type {
  Fixture,
  FixtureGrant,
  FixtureItem,
  FixtureSystem,
  FixtureUser,
} from './fixtures/schema.js'
export type { components, operations, paths } from './generated/api.js'
export { LIMITS } from './limits.js'
export { createMock, type Mock, type MockNamespace } from './mock.js'
export type { MockOptions } from './options.js'
export { DIFFERENCES, type Difference } from './profiles/differences.js'
export type { ProfileName } from './profiles/index.js'
export type {
  Access,
  Entry,
  FileInfo,
  FileRecord,
  GrantRequest,
  Permission,
  UserProfile,
  UserSummary,
} from './wire.js'
