import type { CallOf } from './call.js'
import type { Answer, OperationId } from './operations.js'
import * as moving from './routes/moving.js'
import * as permissions from './routes/permissions.js'
import * as reading from './routes/reading.js'
import * as shares from './routes/shares.js'
import * as signIn from './routes/sign-in.js'
import * as systemShares from './routes/system-access.js'
import * as systemPermissions from './routes/system-permissions.js'
import * as systems from './routes/systems.js'
import * as tenants from './routes/tenants.js'
import * as writing from './routes/writing.js'

type Handlers = {
  [Id in OperationId]: (call: CallOf<Id>) => Answer<Id> | Promise<Answer<Id>>
}

/** One handler for each operation of the spec. */
export const HANDLERS: Handlers = {
  getPermission: permissions.getPermission,
  grantPermission: permissions.grantPermission,
  revokePermission: permissions.revokePermission,

  getShares: shares.getShares,
  sharePath: shares.sharePath,
  unsharePath: shares.unsharePath,
  sharePathPublicly: shares.sharePathPublicly,
  unsharePathPublicly: shares.unsharePathPublicly,
  unshareAll: shares.unshareAll,

  listRoot: reading.listRoot,
  listFiles: reading.listFiles,
  downloadFile: reading.downloadFile,
  makeDirectory: writing.makeDirectory,
  uploadFile: writing.uploadFile,
  deleteFile: writing.deleteFile,
  moveOrCopy: moving.moveOrCopy,

  listSystems: systems.listSystems,
  getSystem: systems.getSystem,

  getSystemShares: systemShares.getSystemShares,
  shareSystem: systemShares.shareSystem,
  unshareSystem: systemShares.unshareSystem,
  shareSystemPublicly: systemShares.shareSystemPublicly,
  unshareSystemPublicly: systemShares.unshareSystemPublicly,

  getSystemPermissions: systemPermissions.getSystemPermissions,
  grantSystemPermissions: systemPermissions.grantSystemPermissions,
  revokeSystemPermissions: systemPermissions.revokeSystemPermissions,
  revokeSystemPermission: systemPermissions.revokeSystemPermission,

  createToken: signIn.createToken,
  getUserInfo: signIn.getUserInfo,
  listProfiles: signIn.listProfiles,
  getProfile: signIn.getProfile,

  listTenants: tenants.listTenants,
  getTenant: tenants.getTenant,
  listSites: tenants.listSites,
  getSite: tenants.getSite,
}
