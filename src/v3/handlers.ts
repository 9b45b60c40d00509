import type { CallOf } from './call.js'
import type { OperationId, SuccessOf } from './operations.js'
import * as acls from './routes/acls.js'
import * as credentials from './routes/credentials.js'
import * as downloads from './routes/downloads.js'
import * as health from './routes/health.js'
import * as host from './routes/host.js'
import * as links from './routes/links.js'
import * as listings from './routes/listings.js'
import * as login from './routes/login.js'
import * as moving from './routes/moving.js'
import * as newSystem from './routes/new-system.js'
import * as permissions from './routes/permissions.js'
import * as profiles from './routes/profiles.js'
import * as redeem from './routes/redeem.js'
import * as shares from './routes/shares.js'
import * as systemShares from './routes/system-access.js'
import * as systemLife from './routes/system-life.js'
import * as systemPermissions from './routes/system-permissions.js'
import * as systemSettings from './routes/system-settings.js'
import * as systems from './routes/systems.js'
import * as tenants from './routes/tenants.js'
import * as tokens from './routes/tokens.js'
import * as transfers from './routes/transfers.js'
import * as writing from './routes/writing.js'

type Handlers = {
  [Id in OperationId]: (call: CallOf<Id>) => SuccessOf<Id> | Promise<SuccessOf<Id>>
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

  listRoot: listings.listRoot,
  listFiles: listings.listFiles,
  downloadFile: downloads.downloadFile,
  makeDirectory: writing.makeDirectory,
  uploadFile: writing.uploadFile,
  deleteFile: writing.deleteFile,
  moveOrCopy: moving.moveOrCopy,

  listTransfers: transfers.listTransfers,
  createTransfer: transfers.createTransfer,
  getTransfer: transfers.getTransfer,
  getTransferDetails: transfers.getTransferDetails,
  cancelTransfer: transfers.cancelTransfer,

  listLinks: links.listLinks,
  createLink: links.createLink,
  getLink: links.getLink,
  updateLink: links.updateLink,
  updateLinkByPost: links.updateLink,
  deleteLink: links.deleteLink,
  redeemLink: redeem.redeemLink,

  getStat: host.getStat,
  runHostCommand: host.runHostCommand,
  getAcl: acls.getAcl,
  changeAcl: acls.changeAcl,

  listSystems: systems.listSystems,
  getSystem: systems.getSystem,
  getHostVariable: systems.getHostVariable,
  createSystem: newSystem.createSystem,
  replaceSystem: systemSettings.replaceSystem,
  patchSystem: systemSettings.patchSystem,
  isSystemEnabled: systemLife.isSystemEnabled,
  enableSystem: systemLife.enableSystem,
  disableSystem: systemLife.disableSystem,
  deleteSystem: systemLife.deleteSystem,
  undeleteSystem: systemLife.undeleteSystem,
  changeOwner: systemLife.changeOwner,

  getCredential: credentials.getCredential,
  storeCredential: credentials.storeCredential,
  checkCredential: credentials.checkCredential,
  removeCredential: credentials.removeCredential,

  getSystemShares: systemShares.getSystemShares,
  shareSystem: systemShares.shareSystem,
  unshareSystem: systemShares.unshareSystem,
  shareSystemPublicly: systemShares.shareSystemPublicly,
  unshareSystemPublicly: systemShares.unshareSystemPublicly,

  getSystemPermissions: systemPermissions.getSystemPermissions,
  grantSystemPermissions: systemPermissions.grantSystemPermissions,
  revokeSystemPermissions: systemPermissions.revokeSystemPermissions,
  revokeSystemPermission: systemPermissions.revokeSystemPermission,

  checkFilesHealth: health.checkHealth,
  checkFilesReady: health.checkReady,
  checkSystemsHealth: health.checkHealth,
  checkSystemsReady: health.checkReady,

  refreshToken: tokens.refreshToken,
  createToken: tokens.createToken,
  revokeToken: tokens.revokeToken,
  authorize: login.authorize,
  showLogin: login.showLogin,
  logIn: login.logIn,
  logOut: login.logOut,
  logOutByPost: login.logOut,
  discover: login.discover,
  getUserInfo: profiles.getUserInfo,
  listProfiles: profiles.listProfiles,
  getProfile: profiles.getProfile,

  listTenants: tenants.listTenants,
  getTenant: tenants.getTenant,
  listSites: tenants.listSites,
  getSite: tenants.getSite,
}
