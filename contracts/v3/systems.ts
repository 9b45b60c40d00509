import { Skip } from '../case.js'
import { expectEqual, expectStatus, listAt } from '../expect.js'
import { expectReads, expectWrites, give } from './expect.js'
import type { V3Case } from './kit.js'
import { SOURCE } from './kit.js'

export const systems: V3Case[] = [
  {
    id: 'v3.system.outsider',
    title: 'Someone who cannot see the system learns nothing of it',
    level: 'MUST',
    source: SOURCE,
    needs: ['outsider'],
    async run(t) {
      const top = await t.tree()
      for (const attempt of [
        () => t.outsider.system.get(),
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
      const expectHeld = async (names: string[]): Promise<void> => {
        const { result } = expectStatus(await t.owner.system.permissions(name), 200)
        expectEqual('The permissions on the system', listAt(result, 'names').sort(), names)
      }
      expectStatus(await t.owner.system.grant(name, 'MODIFY', 'EXECUTE'), 201)
      await expectHeld(['EXECUTE', 'MODIFY', 'READ'])
      expectStatus(await t.owner.system.revoke(name, 'READ'), 201)
      await expectHeld(['EXECUTE'])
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
      const { result } = await t.owner.system.permissions(t.grantee.name)
      if (listAt(result, 'names').includes('MODIFY')) {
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
]
