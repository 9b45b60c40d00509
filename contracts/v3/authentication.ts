import { expectStatus } from '../expect.js'
import { expectNames, expectPermission, expectReads, give } from './expect.js'
import { must, type V3Case } from './kit.js'

export const authentication: V3Case[] = [
  ...(
    [
      ['missing', 'anonymous'],
      ['invalid', 'impostor'],
    ] as const
  ).map(([kind, who]) =>
    must(`auth.${kind}-token`, `A ${kind} token gets 401, and changes nothing`, async (t) => {
      const top = await t.tree('a.txt')
      const [caller, file, { name }] = [t[who], `${top}/a.txt`, t.grantee]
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
      ])
        expectStatus(await attempt(), 401)
      await expectPermission(t, file, 'READ')
      await expectReads(t.grantee, top, false)
      await expectNames(t, top, ['a.txt'])
    }),
  ),
]
