import { expectStatus } from '../expect.js'
import { expectNames, expectPermission, expectReads, give } from './expect.js'
import type { V3Case } from './kit.js'
import { SOURCE } from './kit.js'

const BAD_TOKENS = [
  { kind: 'missing', who: 'anonymous' },
  { kind: 'invalid', who: 'impostor' },
] as const

export const authentication: V3Case[] = [
  ...BAD_TOKENS.map(
    ({ kind, who }): V3Case => ({
      id: `v3.auth.${kind}-token`,
      title: `A ${kind} token gets 401, and changes nothing`,
      level: 'MUST',
      source: SOURCE,
      async run(t) {
        const top = await t.tree('a.txt')
        const caller = t[who]
        const file = `${top}/a.txt`
        const { name } = t.grantee
        await give(t, file, 'READ')
        for (const attempt of [
          () => caller.show(file, name),
          () => caller.grant(top, name, 'MODIFY'),
          () => caller.revoke(file, name),
          () => caller.shares(top),
          () => caller.share(top, name),
          () => caller.list(top),
          () => caller.download(file),
          () => caller.upload(`${top}/b.txt`),
          () => caller.remove(file),
          () => caller.system.get(),
        ]) {
          expectStatus(await attempt(), 401)
        }
        await expectPermission(t, file, 'READ')
        await expectReads(t.grantee, top, false)
        await expectNames(t, top, ['a.txt'])
      },
    }),
  ),
  {
    id: 'v3.auth.acting-for-others',
    title: 'A user cannot act for another by the headers and parameters that are for services',
    level: 'MUST',
    source: SOURCE,
    async run(t) {
      const path = await t.tree()
      const headers = { 'X-Tapis-User': t.owner.name }
      // A gateway may drop the header, which does no harm.
      expectStatus(await t.grantee.call('listFiles', { path, headers }), 401, 403)
      await give(t, path, 'READ')
      for (const name of ['impersonationId', 'sharedCtx']) {
        expectStatus(await t.grantee.list(path, { [name]: t.owner.name }), 403)
      }
    },
  },
  {
    id: 'v3.auth.service-headers',
    title: "A user's request that has a service's header gets 401",
    level: 'SHOULD',
    source: SOURCE,
    async run(t) {
      const headers = { 'X-Tapis-User': t.owner.name }
      expectStatus(await t.grantee.call('getSystem', { headers }), 401)
    },
  },
]
