import type { Permission } from '../../src/v2/wire.js'
import { expectEqual, expectStatus } from '../expect.js'
import {
  expectAccess,
  expectDone,
  expectEntry,
  expectGrants,
  expectNames,
  expectReads,
  forbiddenUpload,
  give,
} from './expect.js'
import { type ContractCase, SOURCES } from './kit.js'

const MEANINGS: readonly [Permission, { view: boolean; edit: boolean }][] = [
  ['READ', { view: true, edit: false }],
  ['WRITE', { view: false, edit: true }],
  ['EXECUTE', { view: false, edit: false }],
  ['READ_WRITE', { view: true, edit: true }],
  ['READ_EXECUTE', { view: true, edit: false }],
  ['WRITE_EXECUTE', { view: false, edit: true }],
  ['ALL', { view: true, edit: true }],
  ['NONE', { view: false, edit: false }],
]

const can = (allowed: boolean): string => (allowed ? 'can' : 'cannot')

export const permissions: ContractCase[] = MEANINGS.flatMap(([permission, { view, edit }]) => {
  const id = permission.toLowerCase().replace('_', '-')
  return [
    {
      id: `permission.${id}`,
      title: `${permission} is stored, and its holder ${can(view)} read and ${can(edit)} change permissions`,
      level: 'MUST',
      source: SOURCES.permissions,
      async run(t) {
        const file = await t.file()
        const holder = t.grantee.name
        const other = t.nobody('a')
        const held = permission === 'NONE' ? {} : { [holder]: permission }
        expectEntry(
          await t.owner.grant(file, holder, permission),
          permission === 'NONE' ? 200 : 201,
          holder,
          permission,
        )
        await expectGrants(t, file, held)
        await expectAccess(t, file, holder, permission)

        await expectReads(t.grantee, file, view)
        expectStatus(await t.grantee.list(file, { 'username.eq': holder }), view ? 200 : 403)
        expectStatus(await t.grantee.grant(file, other, 'READ'), edit ? 201 : 403)
        if (edit) {
          await expectGrants(t, file, { ...held, [other]: 'READ' })
          expectEntry(await t.grantee.grant(file, other, 'NONE'), 200, other, 'NONE')
          await expectGrants(t, file, held)
        } else {
          await give(t, file, { [t.nobody('b')]: 'READ' })
          expectStatus(await t.grantee.grant(file, holder, 'ALL'), 403)
          expectStatus(await t.grantee.grant(file, t.nobody('b'), 'NONE'), 403)
          expectStatus(await t.grantee.drop(file), 403)
          await expectGrants(t, file, { ...held, [t.nobody('b')]: 'READ' })
        }
      },
    },
    {
      id: `enforcement.${id}`,
      title: `A holder of ${permission} ${can(view)} view and ${can(edit)} edit the files`,
      level: 'MUST',
      source: SOURCES.permissions,
      needs: ['files'],
      async run(t) {
        const directory = await t.tree('a.txt')
        const file = `${directory}/a.txt`
        await give(t, directory, { [t.grantee.name]: permission }, true)

        await expectReads(t.grantee, directory, view)
        expectStatus(await t.grantee.browse(directory), view ? 200 : 403)
        const download = expectStatus(await t.grantee.download(file), view ? 200 : 403)
        if (view) expectEqual('The download', download.text, (await t.owner.download(file)).text)
        expectStatus(await t.grantee.upload(directory, 'new.txt'), edit ? 202 : forbiddenUpload(t))
        expectStatus(await t.grantee.mkdir(directory, 'made'), edit ? 201 : 403)
        if (edit) {
          expectDone(t, await t.grantee.remove(file))
          expectStatus(await t.owner.browse(file), 404)
          expectDone(t, await t.grantee.drop(directory))
        } else {
          expectStatus(await t.grantee.upload(directory, 'a.txt'), forbiddenUpload(t))
          expectStatus(await t.grantee.remove(file), 403)
          await expectNames(t, directory, ['a.txt'])
        }
      },
    },
  ]
})
