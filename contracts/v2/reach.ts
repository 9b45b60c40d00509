import { Skip } from '../case.js'
import { expectStatus } from '../expect.js'
import { expectReads, give } from './expect.js'
import { type ContractCase, SOURCES } from './kit.js'

export const reach: ContractCase[] = [
  {
    id: 'reach.file-alone',
    title: 'A grant on a file opens neither its directory nor the file beside it',
    level: 'MUST',
    source: SOURCES.permissions,
    needs: ['files'],
    async run(t) {
      const top = await t.tree('shared.txt', 'private.txt')
      await give(t, `${top}/shared.txt`, { [t.grantee.name]: 'ALL' })
      await expectReads(t.grantee, `${top}/shared.txt`, true)
      for (const path of [top, `${top}/private.txt`]) {
        await expectReads(t.grantee, path, false)
        expectStatus(await t.grantee.browse(path), 403)
      }
    },
  },
  {
    id: 'reach.history',
    title: 'Only a user who can read an item can see its history',
    level: 'MUST',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const path = await t.file()
      const trait = 'the server has no history route'
      const request = { method: 'GET', route: 'history', path, trait } as const
      const own = await t.owner.send(request)
      if (own.status === 404) throw new Skip(trait)
      expectStatus(own, 200)
      expectStatus(await t.grantee.send(request), 403)
      await give(t, path, { [t.grantee.name]: 'READ' })
      expectStatus(await t.grantee.send(request), 200)
    },
  },
  {
    id: 'reach.own-grant-first',
    title: "A user's own grant counts, even when a later one gives everyone more",
    level: 'SHOULD',
    source: SOURCES.service,
    profile: 'service',
    needs: ['public', 'files'],
    async run(t) {
      const file = await t.file()
      await give(t, file, { [t.grantee.name]: 'READ', world: 'READ_WRITE' })
      await expectReads(t.grantee, file, true)
      expectStatus(await t.grantee.grant(file, t.nobody('a'), 'READ'), 403)
    },
  },
]
