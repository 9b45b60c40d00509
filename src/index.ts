export { LIMITS } from './base/limits.js'
export { parseFixture } from './fixtures/build-world.js'
export { type FixtureName, fixtures } from './fixtures/bundled.js'
export { defineFixture, type FixtureSketch } from './fixtures/define.js'
export { FixtureError } from './fixtures/error.js'
export { type GenerateOptions, generateFixture } from './fixtures/generate.js'
export type {
  Fixture,
  FixtureCredential,
  FixtureGrant,
  FixtureItem,
  FixtureJson,
  FixtureLink,
  FixtureSystem,
  FixtureUser,
  FixtureV3,
} from './fixtures/types.js'
export type { Explanation, Remedy } from './http/explanation.js'
export { DIFFERENCES, type Difference } from './mock/apis.js'
export { createMock, type Mock, type MockNamespace } from './mock/create-mock.js'
export type { FaultRule } from './mock/fault-rule.js'
export type { Fault } from './mock/faults.js'
export type { MockOptions } from './mock/options.js'
export type { LoggedRequest } from './mock/request-log.js'
export type { Stub } from './model/world.js'
export type { components, operations, paths } from './v2/generated.js'
export type { ProfileName } from './v2/profiles/index.js'
export type {
  Access,
  Entry,
  FileInfo,
  FileRecord,
  GrantRequest,
  HistoryEvent,
  Permission,
  RoleEntry,
  SystemDetails,
  SystemRole,
  SystemSummary,
  UserProfile,
  UserSummary,
} from './v2/wire.js'
export type {
  components as V3Components,
  operations as V3Operations,
  paths as V3Paths,
} from './v3/generated.js'
