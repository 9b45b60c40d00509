export type { Address, Target } from '../model/address.js'
export { nameOfFlags as permissionName, PERMISSIONS } from '../model/permission.js'
export type { PathPermission, SystemPermission } from '../model/rows.js'
export type {
  Access,
  Entry,
  FileInfo,
  FileRecord,
  HistoryEvent,
  Permission,
  RoleEntry,
  SystemDetails,
  SystemRole,
  SystemSummary,
  UserProfile,
} from '../v2/wire.js'
export type {
  AclEntry,
  FileEntry,
  FilePermission,
  FileStat,
  HostCredential,
  NewSystem,
  ShareInfo,
  SystemPatch,
  SystemReplacement,
  SystemShares,
  TapisSystem,
  TransferTask,
  V3Link,
  V3Profile,
} from '../v3/wire.js'
export { ConnectionError, TapisError } from './errors.js'
export type { CallOptions, ClientOptions, FileContent, Page } from './options.js'

export { type Client, createClient } from './v2/index.js'
export type { Leftover } from './v2/leftovers.js'
export type { DropReport } from './v2/removals.js'
export type { TreeItem } from './v2/survey.js'
export type { Holding, V3TreeItem } from './v3/holdings.js'
export { createV3Client, type V3Client } from './v3/index.js'
export type { Leftovers } from './v3/leftovers.js'
