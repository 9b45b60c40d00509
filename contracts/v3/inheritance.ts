import { CONTENT } from '../case.js'
import { expectContent, expectStatus } from '../expect.js'
import { expectPermission, expectReads, expectWrites, type GrantOrShare, give } from './expect.js'
import type { V3Case } from './kit.js'
import { SOURCE } from './kit.js'

const GRANTS_AND_SHARE: readonly GrantOrShare[] = ['READ', 'MODIFY', 'SHARE']

/** Each name comes with one that a wrong decoding, or a pattern, would take it for. */
const ODD_NAMES: Record<string, [name: string, lookalike: string]> = {
  plus: ['a+b.txt', 'a b.txt'],
  percent: ['100%25.txt', '100%.txt'],
  underscore: ['run_1', 'run-1'],
  star: ['*', 'a.txt'],
  punctuation: ['a,b:c#d?.txt', 'a'],
  accents: ['Résumé 研究.txt', 'Resume 研究.txt'],
}

export const inheritance: V3Case[] = [
  {
    id: 'v3.inherit.not-the-root',
    title: 'Access to a path does not open the root, which is what a URL with no path means',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      await give(t, await t.tree(), 'READ')
      const sharesOfRoot = { template: '/v3/files/share/{systemId}' }
      expectStatus(await t.owner.call('getShares', sharesOfRoot), 200)
      expectStatus(await t.grantee.call('getShares', sharesOfRoot), 403)
      expectStatus(await t.grantee.call('listRoot'), 403)
    },
  },
  ...GRANTS_AND_SHARE.flatMap((holding): V3Case[] => [
    {
      id: `v3.inherit.${holding.toLowerCase()}-file-alone`,
      title: `${holding} on a file opens neither its directory nor the file beside it`,
      level: 'MUST',
      source: SOURCE,
      async run(t) {
        const top = await t.tree('shared.txt', 'private.txt')
        await give(t, `${top}/shared.txt`, holding)
        await expectContent(t.grantee, `${top}/shared.txt`, CONTENT)
        await expectReads(t.grantee, top, false)
        expectStatus(await t.grantee.download(`${top}/private.txt`), 403)
        await expectWrites(t.grantee, `${top}/new.txt`, false)
      },
    },
    {
      id: `v3.inherit.${holding.toLowerCase()}-below`,
      title: `${holding} on a directory reaches eight levels down, and items made later`,
      level: 'MUST',
      source: SOURCE,
      async run(t) {
        const top = await t.tree('1/2/3/4/5/6/7/deep.txt', '.hidden')
        await give(t, top, holding)
        expectStatus(await t.owner.upload(`${top}/later/still/a.txt`), 200)
        for (const path of ['1/2/3/4/5/6/7/deep.txt', '.hidden', 'later/still/a.txt']) {
          await expectContent(t.grantee, `${top}/${path}`, CONTENT)
          if (holding !== 'SHARE') await expectPermission(t, `${top}/${path}`, holding)
        }
        await expectReads(t.grantee, `${top}/1/2/3`, true)
        if (holding === 'MODIFY') {
          await expectWrites(t.grantee, `${top}/1/2/3/4/5/6/7/deep.txt`, true)
        }
      },
    },
    {
      id: `v3.inherit.${holding.toLowerCase()}-no-further`,
      title: `${holding} on "data" opens neither its parent, "data2" nor "Data"`,
      level: 'MUST',
      source: SOURCE,
      async run(t) {
        const top = await t.tree('data/a.txt', 'data2/a.txt', 'Data/a.txt')
        await give(t, `${top}/data`, holding)
        await expectReads(t.grantee, `${top}/data`, true)
        for (const path of [top, `${top}/data2`, `${top}/Data`]) {
          await expectReads(t.grantee, path, false)
          await expectPermission(t, path, null)
          expectStatus(await t.grantee.download(`${path}/a.txt`), 403)
          await expectWrites(t.grantee, `${path}/b.txt`, false)
        }
      },
    },
  ]),
  {
    id: 'v3.inherit.highest-wins',
    title: 'Of the grants on a path and above it, the highest counts',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const top = await t.tree('high/low/', 'low/high/')
      for (const path of ['high', 'low/high']) await give(t, `${top}/${path}`, 'MODIFY')
      for (const path of ['low', 'high/low']) await give(t, `${top}/${path}`, 'READ')
      for (const path of ['high/low', 'low/high']) {
        await expectPermission(t, `${top}/${path}`, 'MODIFY')
        await expectWrites(t.grantee, `${top}/${path}/a.txt`, true)
      }
      await expectWrites(t.grantee, `${top}/low/a.txt`, false)
    },
  },
  ...Object.entries(ODD_NAMES).map(
    ([id, [name, lookalike]]): V3Case => ({
      id: `v3.path.${id}`,
      title: `A grant or a share on "${name}" does not open "${lookalike}"`,
      level: 'MUST',
      source: SOURCE,
      async run(t) {
        const top = await t.tree(name, lookalike)
        await give(t, `${top}/${name}`, 'MODIFY')
        await give(t, `${top}/${name}`, 'SHARE')
        await expectContent(t.grantee, `${top}/${name}`, CONTENT)
        await expectPermission(t, `${top}/${name}`, 'MODIFY')
        await expectReads(t.grantee, `${top}/${lookalike}`, false)
      },
    }),
  ),
]
