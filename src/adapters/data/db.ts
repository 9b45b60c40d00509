import { factory, nullable, primaryKey } from '@mswjs/data'
import { UNLIMITED_USES } from '../../model/link.js'
import type { PermissionName } from '../../model/permission.js'
import type { PathPermission, SystemPermission } from '../../model/rows.js'
import type { Item, Role } from '../../model/world.js'

export function createDb() {
  const id = () => primaryKey(() => Math.random().toString(36).slice(2))
  const optional = () => nullable((): string | null => null)
  const defaultSystem = (): string => db.system.getAll().find((system) => system.default)?.id ?? ''
  const db = factory({
    user: {
      username: primaryKey(String),
      token: optional(),
      password: optional(),
      admin: Boolean,
      first_name: optional(),
      last_name: optional(),
      full_name: optional(),
      email: optional(),
      phone: optional(),
      mobile_phone: optional(),
      status: optional(),
      uid: nullable((): number | null => null),
      create_time: optional(),
    },
    system: {
      id: primaryKey(String),
      owner: String,
      public: Boolean,
      default: Boolean,
      effectiveUserId: optional(),
      enabled: (): boolean => true,
      /** The rest of the `v3` block as JSON text, such as `{"notes":{"title":"Rivers"}}`. */
      settings: optional(),
    },
    role: { id: id(), system: defaultSystem, username: String, role: (): Role => 'USER' },
    item: {
      id: id(),
      system: defaultSystem,
      path: String,
      type: (): Item['type'] => 'file',
      owner: optional(),
      content: String,
      encoding: optional(),
      lastModified: optional(),
      size: nullable((): number | null => null),
      writtenAt: optional(),
      acl: optional(),
    },
    grant: {
      id: id(),
      system: defaultSystem,
      path: String,
      username: String,
      permission: (): PermissionName => 'READ',
      recursive: Boolean,
    },
    systemPermission: {
      id: id(),
      system: defaultSystem,
      username: String,
      permission: (): SystemPermission => 'READ',
    },
    systemShare: { id: id(), system: defaultSystem, username: String, grantor: optional() },
    permission: {
      id: id(),
      system: defaultSystem,
      path: String,
      username: String,
      permission: (): PathPermission => 'READ',
    },
    share: { id: id(), system: defaultSystem, path: String, username: String, grantor: optional() },
    link: {
      id: id(),
      system: defaultSystem,
      path: String,
      owner: optional(),
      allowedUses: (): number => UNLIMITED_USES,
      timesUsed: Number,
      expiration: optional(),
      createdAt: optional(),
      updatedAt: optional(),
    },
  })
  return db
}

export type Db = ReturnType<typeof createDb>
