import { expectStatus } from '../expect.js'
import { expectDone, give } from './expect.js'
import { type ContractCase, SOURCES } from './kit.js'

// True bugs of the service, which no profile of the mock has.

export const bugs: ContractCase[] = [
  {
    id: 'bug.b1',
    title: 'A recursive grant on "data" does not open "data2"',
    level: 'MUST',
    source: SOURCES.service,
    bug: 'B1',
    needs: ['files'],
    async run(t) {
      const top = await t.tree('data/', 'data2/')
      await give(t, `${top}/data`, { [t.grantee.name]: 'READ' }, true)
      expectStatus(await t.grantee.browse(`${top}/data`), 200)
      expectStatus(await t.grantee.browse(`${top}/data2`), 403)
    },
  },
  {
    id: 'bug.b2',
    title: 'A stranger cannot claim a directory that a mkdir made on the way',
    level: 'MUST',
    source: SOURCES.service,
    bug: 'B2',
    needs: ['files'],
    async run(t) {
      const top = await t.tree()
      expectStatus(await t.owner.mkdir(top, 'upper/lower'), 201)
      expectStatus(await t.grantee.browse(`${top}/upper`), 403)
      expectStatus(await t.grantee.grant(`${top}/upper`, t.grantee.name, 'ALL'), 403)
      expectStatus(await t.grantee.browse(`${top}/upper`), 403)
    },
  },
  {
    id: 'bug.b3',
    title: 'Deleting "n" leaves the grants on "n.txt"',
    level: 'MUST',
    source: SOURCES.service,
    bug: 'B3',
    needs: ['files'],
    async run(t) {
      const top = await t.tree('n/', 'n.txt')
      await give(t, `${top}/n.txt`, { [t.grantee.name]: 'READ' })
      expectStatus(await t.grantee.download(`${top}/n.txt`), 200)
      expectDone(t, await t.owner.remove(`${top}/n`))
      expectStatus(await t.grantee.download(`${top}/n.txt`), 200)
    },
  },
]
