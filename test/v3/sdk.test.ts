import { Authenticator, Files, Systems, Tenants } from '@tapis/tapis-typescript'
import { expect, test } from 'vitest'
import { serve } from '../support/processes.js'

test('the official SDK signs in, is refused a download, and is then allowed it', async () => {
  const { url: basePath } = await serve(['--fixture', 'portal'])
  async function signIn(username) {
    const tokens = new Authenticator.TokensApi(new Authenticator.Configuration({ basePath }))
    const { result } = await tokens.createToken({
      reqCreateToken: { grant_type: 'password', username, password: 'any' },
    })
    const settings = { basePath, headers: { 'X-Tapis-Token': result.access_token.access_token } }
    return (service, Api) => new service[Api](new service.Configuration(settings))
  }
  const [nryan, asmith] = [await signIn('nryan'), await signIn('asmith')]
  const systemId = 'portal.home.nryan'
  const item = { systemId, path: '/new/a b+c.txt' }
  const operations = nryan(Files, 'FileOperationsApi')
  const download = async () => (await asmith(Files, 'ContentApi').getContentsRaw(item)).raw.text()

  expect((await asmith(Authenticator, 'ProfilesApi').getUserinfo()).result.username).toBe('asmith')
  expect((await nryan(Tenants, 'TenantsApi').listTenants({})).result).toMatchObject([
    { tenant_id: 'tacc', base_url: basePath },
  ])
  await operations.mkdir({ systemId, mkdirRequest: { path: '/new' } })
  await operations.insert({ systemId, path: '/new/first.txt', file: new Blob(['Hello']) })
  await operations.moveCopy({
    systemId,
    path: '/new/first.txt',
    moveCopyRequest: { operation: 'MOVE', newPath: item.path },
  })
  expect((await operations.listFiles({ systemId, path: '/new' })).result).toMatchObject([
    { name: 'a b+c.txt', size: 5 },
  ])
  await expect(download()).rejects.toMatchObject({ status: 403 })

  await nryan(Systems, 'PermissionsApi').grantUserPerms({
    systemId,
    userName: 'asmith',
    reqPerms: { permissions: ['READ'] },
  })
  await nryan(Files, 'PermissionsApi').grantPermissions({
    ...item,
    createPermissionRequest: { username: 'asmith', permission: 'READ' },
  })
  expect(await download()).toBe('Hello')
  expect(
    (await asmith(Systems, 'SystemsApi').getSystems({ listType: 'ALL' })).result,
  ).toMatchObject([{ id: systemId }])

  await nryan(Files, 'PermissionsApi').deletePermissions({ ...item, username: 'asmith' })
  await expect(download()).rejects.toMatchObject({ status: 403 })
})
