import type { CallOf } from './call.js'
import type { OperationId, SuccessOf } from './operations.js'
import { performAction } from './routes/actions.js'
import { deleteFile } from './routes/delete.js'
import { downloadFile, downloadPublicFile } from './routes/download.js'
import { listHistory } from './routes/history.js'
import { listFiles } from './routes/listings.js'
import { dropPermissions, grantPermission, listPermissions } from './routes/pems.js'
import { getProfile, listProfiles } from './routes/profiles.js'
import { getRole, listRoles, removeRoles, setRole } from './routes/roles.js'
import { getSystem, listSystems } from './routes/systems.js'
import { issueToken } from './routes/token.js'
import { uploadFile } from './routes/upload.js'

type Handlers = { [Id in OperationId]: (call: CallOf<Id>) => SuccessOf<Id> }

/** One handler for each operation of the spec. */
export const HANDLERS: Handlers = {
  listPermissions,
  listRootPermissions: listPermissions,
  listPermissionsOnDefaultSystem: listPermissions,
  grantPermission,
  grantRootPermission: grantPermission,
  grantPermissionOnDefaultSystem: grantPermission,
  dropPermissions,
  dropRootPermissions: dropPermissions,
  dropPermissionsOnDefaultSystem: dropPermissions,

  listFiles,
  listFilesOnDefaultSystem: listFiles,
  downloadFile,
  downloadFileOnDefaultSystem: downloadFile,
  downloadPublicFile,
  downloadPublicFileOnDefaultSystem: downloadPublicFile,
  uploadFile,
  uploadFileOnDefaultSystem: uploadFile,
  // These two also move, copy and rename. Their ids are released, so they keep them.
  makeDirectory: performAction,
  makeDirectoryOnDefaultSystem: performAction,
  deleteFile,
  deleteFileOnDefaultSystem: deleteFile,
  listHistory,
  listHistoryOnDefaultSystem: listHistory,

  listSystems,
  getSystem,
  listRoles,
  getRole,
  setRole,
  setRoleOfUser: setRole,
  removeRoles,
  removeRole: removeRoles,

  listProfiles,
  getProfile,
  issueToken,
}
