import { expectStatus } from '../expect.js'
import { expectGrants, expectReads, give } from './expect.js'
import { type Answer, type ContractCase, type Kit, SOURCES } from './kit.js'

function publicDownload(t: Kit, path: string): Promise<Answer> {
  return t.anonymous.send({ method: 'GET', route: 'download', path })
}

export const everyone: ContractCase[] = [
  ...['public', 'world'].map(
    (name): ContractCase => ({
      id: `everyone.${name}`,
      title: `READ for "${name}" lets any user read, until it is revoked`,
      level: 'MUST',
      source: SOURCES.service,
      needs: ['public', 'files'],
      async run(t) {
        const file = await t.file()
        await give(t, file, { [name]: 'READ' })
        await expectGrants(t, file, { [name]: 'READ' })
        await expectReads(t.grantee, file, true)
        expectStatus(await t.grantee.grant(file, t.grantee.name, 'ALL'), 403)
        await give(t, file, { [name]: 'NONE' })
        await expectReads(t.grantee, file, false)
      },
    }),
  ),
  {
    id: 'everyone.published',
    title: 'A file that "public" may read can be downloaded with no token',
    level: 'MUST',
    source: SOURCES.service,
    needs: ['public', 'files'],
    async run(t) {
      const file = await t.file()
      await give(t, file, { public: 'READ' })
      expectStatus(await publicDownload(t, file), 200)
    },
  },
  {
    id: 'everyone.not-published',
    title: 'A file that is shared with one user cannot be downloaded with no token',
    level: 'MUST',
    source: SOURCES.service,
    needs: ['files'],
    async run(t) {
      const file = await t.file()
      await give(t, file, { [t.grantee.name]: 'ALL' })
      expectStatus(await publicDownload(t, file), 403)
    },
  },
]
