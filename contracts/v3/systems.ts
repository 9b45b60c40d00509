import { Skip } from '../case.js'
import { expectEqual, expectStatus, listAt } from '../expect.js'
import { expectReads, expectWrites, give, letsSee } from './expect.js'
import type { Account, Kit, V3Case } from './kit.js'
import { SOURCE } from './kit.js'

/** The owner's answers give this account no permission and no share. */
async function expectHidden(account: Account): Promise<void> {
  expectEqual(
    `The status when ${account.name}, who has no permission or share, asks for the system (a tenant admin would look the same, so do not test with one)`,
    (await account.system.get()).status,
    403,
  )
}

async function heldBy(t: Kit, username: string): Promise<unknown[]> {
  const { result } = expectStatus(await t.owner.system.permissions(username), 200)
  return listAt(result, 'names').sort()
}

async function expectHeld(t: Kit, username: string, names: string[]): Promise<void> {
  expectEqual(`The permissions of ${username} on the system`, await heldBy(t, username), names)
}

export const systems: V3Case[] = [
  {
    id: 'v3.system.grantee',
    title:
      "The grantee sees the system if, and only if, the owner's answers give them a permission",
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      if (!letsSee(await heldBy(t, t.grantee.name))) return expectHidden(t.grantee)
      expectStatus(await t.grantee.system.get(), 200)
    },
  },
  {
    id: 'v3.system.outsider',
    title: 'Someone who cannot see the system learns nothing of it',
    level: 'MUST',
    source: SOURCE,
    needs: ['outsider'],
    async run(t) {
      const top = await t.tree()
      await expectHidden(t.outsider)
      for (const attempt of [
        () => t.outsider.system.shares(),
        () => t.outsider.show(top),
        () => t.outsider.list(top),
      ]) {
        expectStatus(await attempt(), 403)
      }
    },
  },
  {
    id: 'v3.system.permissions',
    title: 'MODIFY on a system brings READ, and revoking READ takes MODIFY along',
    level: 'MUST',
    source: SOURCE,
    needs: ['system'],
    async run(t) {
      const name = t.nobody('a')
      expectStatus(await t.owner.system.grant(name, 'MODIFY', 'EXECUTE'), 201)
      await expectHeld(t, name, ['EXECUTE', 'MODIFY', 'READ'])
      expectStatus(await t.owner.system.revoke(name, 'READ'), 201)
      await expectHeld(t, name, ['EXECUTE'])
    },
  },
  {
    id: 'v3.system.managed',
    title: 'A user who only sees the system can neither share it nor grant on it',
    level: 'MUST',
    source: SOURCE,
    needs: ['system'],
    async run(t) {
      const name = t.nobody('a')
      if ((await heldBy(t, t.grantee.name)).includes('MODIFY')) {
        throw new Skip('the grantee holds MODIFY on the system')
      }
      expectStatus(await t.grantee.system.grant(name, 'READ'), 403)
      expectStatus(await t.grantee.system.share(name), 403)
    },
  },
  {
    id: 'v3.system.read',
    title: 'READ on a system lets a user see it and use their grants, but opens no path',
    level: 'MUST',
    source: SOURCE,
    needs: ['system', 'outsider'],
    async run(t) {
      const top = await t.tree('open/')
      const { name } = t.outsider
      await give(t, `${top}/open`, 'READ', name)
      expectStatus(await t.owner.system.grant(name, 'READ'), 201)
      expectStatus(await t.outsider.system.get(), 200)
      await expectReads(t.outsider, `${top}/open`, true)
      await expectReads(t.outsider, top, false)
      expectStatus(await t.owner.system.revoke(name, 'READ'), 201)
      expectStatus(await t.outsider.system.get(), 403)
    },
  },
  {
    id: 'v3.system.share',
    title: 'A share of a system lets a user read it, until it is undone',
    level: 'MUST',
    source: SOURCE,
    needs: ['system', 'outsider'],
    async run(t) {
      const top = await t.tree()
      const { name } = t.outsider
      const isListed = async (): Promise<boolean> =>
        listAt((await t.owner.system.shares()).result, 'users').includes(name)
      expectStatus(await t.owner.system.share(name), 200)
      expectEqual('Whether the share is listed', await isListed(), true)
      await expectReads(t.outsider, top, true)
      await expectWrites(t.outsider, `${top}/a.txt`, t.isDynamic)
      expectStatus(await t.owner.system.unshare(name), 200)
      expectEqual('Whether the share is listed', await isListed(), false)
      await expectReads(t.outsider, top, false)
    },
  },
  {
    id: 'v3.system.hidden-paths',
    title: 'A grant or a share of a path does not show the system to an outsider',
    level: 'MUST',
    source: SOURCE,
    needs: ['outsider'],
    async run(t) {
      const top = await t.tree()
      await give(t, top, 'READ', t.outsider.name)
      await give(t, top, 'SHARE', t.outsider.name)
      await expectHidden(t.outsider)
      expectStatus(await t.outsider.shares(top), 403)
      await expectReads(t.outsider, top, false)
    },
  },
  {
    id: 'v3.system.execute',
    title: 'EXECUTE on a system does not let a user see it',
    level: 'MUST',
    source: SOURCE,
    needs: ['system', 'outsider'],
    async run(t) {
      const { name } = t.outsider
      expectStatus(await t.owner.system.grant(name, 'EXECUTE'), 201)
      await expectHeld(t, name, ['EXECUTE'])
      expectStatus(await t.outsider.system.get(), 403)
    },
  },
  {
    id: 'v3.system.revoke-one',
    title: 'DELETE takes one permission on a system away',
    level: 'MUST',
    source: SOURCE,
    needs: ['system'],
    async run(t) {
      const username = t.nobody('a')
      expectStatus(await t.owner.system.grant(username, 'READ', 'EXECUTE'), 201)
      const revoked = await t.owner.call('revokeSystemPermission', { username, permission: 'READ' })
      expectStatus(revoked, 201)
      await expectHeld(t, username, ['EXECUTE'])
    },
  },
  {
    id: 'v3.system.revoke-others',
    title: "A user who only sees the system cannot revoke another's permissions on it",
    level: 'MUST',
    source: SOURCE,
    needs: ['system'],
    async run(t) {
      const name = t.nobody('a')
      expectStatus(await t.owner.system.grant(name, 'READ'), 201)
      expectStatus(await t.grantee.system.revoke(name, 'READ'), 403)
      await expectHeld(t, name, ['READ'])
    },
  },
  {
    id: 'v3.system.give-up',
    title: 'A user can give up their own READ on a system, but not EXECUTE, or what they lack',
    level: 'MUST',
    source: SOURCE,
    needs: ['system', 'outsider'],
    async run(t) {
      const { name } = t.outsider
      expectStatus(await t.owner.system.grant(name, 'READ', 'EXECUTE'), 201)
      expectStatus(await t.outsider.system.revoke(name, 'EXECUTE'), 403)
      expectStatus(await t.outsider.system.revoke(name, 'MODIFY', 'READ'), 403)
      expectStatus(await t.outsider.system.revoke(name, 'READ'), 201)
      await expectHeld(t, name, ['EXECUTE'])
    },
  },
  {
    id: 'v3.system.share-is-no-permission',
    title: 'A share of a system lets a user neither read nor revoke the permissions on it',
    level: 'MUST',
    source: SOURCE,
    needs: ['system', 'outsider'],
    async run(t) {
      const { name } = t.outsider
      expectStatus(await t.owner.system.share(name), 200)
      expectStatus(await t.outsider.system.get(), 200)
      expectStatus(await t.outsider.system.permissions(t.grantee.name), 403)
      expectStatus(await t.outsider.system.revoke(name, 'READ'), 403)
    },
  },
]
