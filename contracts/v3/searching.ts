import { expectEqual, expectStatus, expectThat } from '../expect.js'
import { expectZipped, give, namesIn } from './expect.js'
import type { V3Case } from './kit.js'
import { SOURCE } from './kit.js'

// Both ask for many items at once, so both can reach further than the caller may.

const TREE = ['data/open.txt', 'data/also.csv', 'data2/secret.txt', 'secret.txt']

export const searching: V3Case[] = [
  {
    id: 'v3.pattern.only-readable',
    title: 'A listing with a pattern shows nothing that the caller cannot read',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree(...TREE)
      await give(t, `${top}/data`, 'READ')
      const found = expectStatus(await t.grantee.list(`${top}/data`, { pattern: '*.txt' }), 200)
      expectEqual('The names that match *.txt', namesIn(found), ['open.txt'])
      for (const pattern of ['*', 'secret.txt', 'regex:.*']) {
        const query = { pattern, recurse: true }
        expectStatus(await t.grantee.list(top, query), 403)
        const names = namesIn(expectStatus(await t.grantee.list(`${top}/data`, query), 200))
        const what = `The names that match ${pattern}`
        expectThat(what, !names.includes('secret.txt'), 'none from outside the directory', names)
      }
    },
  },
  {
    id: 'v3.zip.only-readable',
    title: 'A zip holds nothing that the caller cannot read',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree(...TREE)
      const zip = (path: string) => t.grantee.call('downloadFile', { path, query: { zip: true } })
      await give(t, `${top}/data/open.txt`, 'READ')
      expectZipped(await zip(`${top}/data/open.txt`), { has: 'open.txt', lacks: 'also.csv' })
      expectStatus(await zip(`${top}/data`), 403)
      await give(t, `${top}/data`, 'READ')
      expectZipped(await zip(`${top}/data`), { has: 'also.csv', lacks: 'secret.txt' })
      for (const path of [top, `${top}/data2`]) expectStatus(await zip(path), 403)
    },
  },
]
