// What a portal does with the official SDK. Nothing here knows of the mock.
import { Authenticator, Files, Systems } from '@tapis/tapis-typescript'

export type Level = 'READ' | 'MODIFY'
export type Portal = ReturnType<typeof portalFor>

export async function signIn(basePath: string, username: string) {
  const tokens = new Authenticator.TokensApi(new Authenticator.Configuration({ basePath }))
  const { result } = await tokens.createToken({
    reqCreateToken: { grant_type: 'password', username, password: 'any' },
  })
  return portalFor(basePath, result?.access_token?.access_token ?? '')
}

export function portalFor(basePath: string, token: string) {
  const settings = { basePath, headers: { 'X-Tapis-Token': token } }
  const profiles = new Authenticator.ProfilesApi(new Authenticator.Configuration(settings))
  const systems = new Systems.SystemsApi(new Systems.Configuration(settings))
  const sharing = new Systems.SharingApi(new Systems.Configuration(settings))
  const onSystem = new Systems.PermissionsApi(new Systems.Configuration(settings))
  const onFiles = new Files.PermissionsApi(new Files.Configuration(settings))

  return {
    me: async () => (await profiles.getUserinfo()).result?.username,

    people: async () =>
      ((await profiles.listProfiles({})).result ?? []).flatMap((person) => person.username ?? []),

    projects: async () =>
      (
        await systems.getSystems({
          listType: Systems.ListTypeEnum.All,
          search: 'id.like.portal.project.*',
        })
      ).result ?? [],

    async members(systemId: string) {
      const names = (await systems.getSystem({ systemId })).result?.sharedWithUsers ?? []
      const levelOf = async (name: string) =>
        (await onFiles.getPermissions({ systemId, path: '/', username: name })).result?.permission
      return Promise.all(names.map(async (name) => ({ name, level: await levelOf(name) })))
    },

    async setMember(systemId: string, name: string, level: Level) {
      // A grant of READ would leave an earlier MODIFY in place.
      await onFiles.deletePermissions({ systemId, path: '/', username: name })
      const permission = level === 'READ' ? Files.PermEnum.Read : Files.PermEnum.Modify
      await onFiles.grantPermissions({
        systemId,
        path: '/',
        createPermissionRequest: { username: name, permission },
      })
      await onSystem.grantUserPerms({
        systemId,
        userName: name,
        reqPerms: { permissions: ['READ', 'EXECUTE'] },
      })
      await sharing.shareSystem({ systemId, reqShareUpdate: { users: [name] } })
    },

    async removeMember(systemId: string, name: string) {
      await sharing.unShareSystem({ systemId, reqShareUpdate: { users: [name] } })
      await onSystem.revokeUserPerms({
        systemId,
        userName: name,
        reqPerms: { permissions: ['READ', 'MODIFY', 'EXECUTE'] },
      })
      await onFiles.deletePermissions({ systemId, path: '/', username: name })
    },
  }
}

/** The SDK throws the response itself. */
export async function reasonOf(failure: unknown): Promise<string> {
  return failure instanceof Response
    ? String((await failure.json()).message).replace(/^\S+ /, '')
    : String(failure)
}
