import { expectContent, expectStatus } from '../expect.js'
import { either, expectGrants, expectNames, give } from './expect.js'
import { type ContractCase, SOURCES } from './kit.js'

// As in differences.ts, each case holds a server to the guide's model or to the service's habit.

export const fileDifferences: ContractCase[] = [
  {
    id: 'difference.d13',
    title: 'Renaming a directory keeps the grants below it (guide) or strips them (service)',
    level: 'MUST',
    source: SOURCES.service,
    difference: 'D13',
    needs: ['files'],
    async run(t) {
      const top = await t.tree('old/sub/b.txt')
      const grants = { [t.grantee.name]: 'READ recursive' } as const
      await give(t, `${top}/old`, { [t.grantee.name]: 'READ' }, true)
      expectStatus(await t.owner.put(`${top}/old`, 'rename', 'new'), 200)
      // On the service these have no record now, and whoever asks first would own them.
      for (const path of ['sub', 'sub/b.txt']) {
        expectStatus(await t.owner.browse(`${top}/new/${path}`), 200)
      }
      await expectGrants(t, `${top}/new`, grants)
      await expectGrants(t, `${top}/new/sub/b.txt`, either(t, grants, {}))
      expectStatus(await t.grantee.download(`${top}/new/sub/b.txt`), either(t, 200, 403))
    },
  },
  {
    id: 'difference.d14',
    title:
      "A copy of one's own file onto a closed one is refused (guide) or overwrites it (service)",
    level: 'MUST',
    source: SOURCES.service,
    difference: 'D14',
    needs: ['files'],
    async run(t) {
      const top = await t.tree('open/')
      expectStatus(await t.owner.upload(top, 'closed.txt', 'kept'), 202)
      await give(t, `${top}/open`, { [t.grantee.name]: 'ALL' }, true)
      expectStatus(await t.grantee.upload(`${top}/open`, 'theirs.txt', 'lost'), 202)
      expectStatus(
        await t.grantee.put(`${top}/open/theirs.txt`, 'copy', `${top}/closed.txt`),
        either(t, 403, 200),
      )
      await expectContent(t.owner, `${top}/closed.txt`, either(t, 'kept', 'lost'))
    },
  },
  {
    id: 'difference.d15',
    title:
      'A recursive grant reaches later items at any depth (guide) or one level of them (service)',
    level: 'MUST',
    source: SOURCES.service,
    difference: 'D15',
    needs: ['files'],
    async run(t) {
      const top = await t.tree()
      await give(t, top, { [t.grantee.name]: 'READ' }, true)
      expectStatus(await t.owner.mkdir(top, 'later'), 201)
      expectStatus(await t.owner.upload(`${top}/later`, 'a.txt'), 202)
      expectStatus(await t.grantee.browse(`${top}/later`), 200)
      expectStatus(await t.grantee.download(`${top}/later/a.txt`), either(t, 200, 403))
    },
  },
  {
    id: 'difference.d16',
    title: 'A plain WRITE on a directory allows an upload (guide) or only a mkdir (service)',
    level: 'MUST',
    source: SOURCES.service,
    difference: 'D16',
    needs: ['files'],
    async run(t) {
      const top = await t.tree()
      await give(t, top, { [t.grantee.name]: 'WRITE' })
      expectStatus(await t.grantee.mkdir(top, 'made'), 201)
      expectStatus(await t.grantee.upload(top, 'new.txt'), either(t, 202, 400))
      await expectNames(t, top, either<string[], string[]>(t, ['made', 'new.txt'], ['made']))
    },
  },
  {
    id: 'difference.d17',
    title:
      'A copy of a directory checks the items below it (guide) or only the directory (service)',
    level: 'MUST',
    source: SOURCES.service,
    difference: 'D17',
    needs: ['files'],
    async run(t) {
      const top = await t.tree('from/a.txt', 'open/')
      await give(t, `${top}/from`, { [t.grantee.name]: 'READ_WRITE' })
      await give(t, `${top}/open`, { [t.grantee.name]: 'ALL' }, true)
      expectStatus(await t.grantee.download(`${top}/from/a.txt`), 403)
      expectStatus(
        await t.grantee.put(`${top}/from`, 'copy', `${top}/open/to`),
        either(t, 403, 200),
      )
      expectStatus(await t.owner.browse(`${top}/open/to/a.txt`), either(t, 404, 200))
    },
  },
]
