// Every released type. The package test compiles this against the packed kit.
export type {
  Access,
  components,
  Difference,
  Entry,
  Fault,
  FaultRule,
  FileInfo,
  FileRecord,
  Fixture,
  FixtureGrant,
  FixtureItem,
  FixtureName,
  FixtureSketch,
  FixtureSystem,
  FixtureUser,
  GenerateOptions,
  GrantRequest,
  LoggedRequest,
  Mock,
  MockNamespace,
  MockOptions,
  operations,
  Permission,
  ProfileName,
  paths,
  UserProfile,
  UserSummary,
} from 'tapis-pems-kit'
export type {
  Access as ClientAccess,
  Address,
  Client,
  ClientOptions,
  DropReport,
  Entry as ClientEntry,
  FileInfo as ClientFileInfo,
  FileRecord as ClientFileRecord,
  Leftover,
  Page,
  Permission as ClientPermission,
  Target,
  TreeItem,
  UserProfile as ClientUserProfile,
} from 'tapis-pems-kit/client'
export type {
  CaseResult,
  ContractCase,
  ContractOptions,
  Credentials,
  Exchange,
  Failure,
  Report,
} from 'tapis-pems-kit/contract'
export type { DataStore } from 'tapis-pems-kit/data'
export type { HandlerOptions, PersistOptions } from 'tapis-pems-kit/msw'
export type {
  Certificate,
  ListenerOptions,
  ListenOptions,
  RunningServer,
} from 'tapis-pems-kit/node'
export type { MockFixtures } from 'tapis-pems-kit/vitest'
