// The types that commit b7081af added. The package test compiles this against the packed kit.
export type { FixtureCredential, FixtureJson, FixtureLink, Stub } from 'tapis-pems-kit'
export type {
  AclEntry,
  FileStat,
  HostCredential,
  NewSystem,
  SystemPatch,
  TransferTask,
  V3Link,
} from 'tapis-pems-kit/client'
