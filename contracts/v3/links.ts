import { CONTENT } from '../case.js'
import { expectEqual, expectStatus, expectThat, fieldOf } from '../expect.js'
import { expectZipped, give } from './expect.js'
import type { Account, Answer, Kit, V3Case } from './kit.js'
import { SOURCE } from './kit.js'

/** Short, so that a link soon dies by itself if the run is killed. */
const USUAL_LIMITS = { allowedUses: -1, validSeconds: 900 }

function tryLink(maker: Account, path: string, limits = {}): Promise<Answer> {
  return maker.call('createLink', { path, json: { ...USUAL_LIMITS, ...limits } })
}

/** Resolves to the new link's id. */
async function link(maker: Account, path: string, limits = {}): Promise<string> {
  return String(fieldOf(expectStatus(await tryLink(maker, path, limits), 200).result, 'id'))
}

function redeem(t: Kit, id: string): Promise<Answer> {
  return t.anonymous.call('redeemLink', { id })
}

async function expectOpens(t: Kit, id: string): Promise<void> {
  expectEqual('What the link gives', expectStatus(await redeem(t, id), 200).text, CONTENT)
}

async function newFile(t: Kit): Promise<string> {
  return `${await t.tree('a.txt')}/a.txt`
}

export const links: V3Case[] = [
  {
    id: 'v3.link.make',
    title: 'Only a user who can read a file can make a link, which then opens it with no token',
    level: 'MUST',
    source: SOURCE,
    needs: ['public'],
    async run(t) {
      const file = await newFile(t)
      expectStatus(await tryLink(t.anonymous, file), 401)
      expectStatus(await tryLink(t.grantee, file), 403)
      await expectOpens(t, await link(t.owner, file))
    },
  },
  {
    id: 'v3.link.private',
    title: "Another user can neither read, list, change nor delete a maker's link",
    level: 'MUST',
    source: SOURCE,
    needs: ['public'],
    async run(t) {
      const file = await newFile(t)
      await give(t, file, 'MODIFY')
      const id = await link(t.owner, file)
      expectStatus(await t.owner.call('getLink', { id }), 200)
      expectStatus(await t.anonymous.call('getLink', { id }), 401)
      expectStatus(await t.grantee.call('getLink', { id }), 403)
      expectStatus(await t.grantee.call('updateLink', { id, json: { allowedUses: 0 } }), 403)
      expectStatus(await t.grantee.call('deleteLink', { id }), 403)
      const listed = await t.grantee.call('listLinks', { query: { listType: 'ALL' } })
      const isListed = expectStatus(listed, 200).text.includes(id)
      expectThat("The grantee's list of links", !isListed, "without the owner's link", 'with it')
      await expectOpens(t, id)
    },
  },
  {
    id: 'v3.link.delete',
    title: 'A deleted link opens nothing',
    level: 'MUST',
    source: SOURCE,
    needs: ['public'],
    async run(t) {
      const id = await link(t.owner, await newFile(t))
      await expectOpens(t, id)
      expectStatus(await t.owner.call('deleteLink', { id }), 200)
      expectStatus(await redeem(t, id), 404)
      expectStatus(await t.owner.call('getLink', { id }), 404)
    },
  },
  {
    id: 'v3.link.uses',
    title: 'A link opens as many times as it allows, and no more',
    level: 'MUST',
    source: SOURCE,
    needs: ['public'],
    async run(t) {
      const id = await link(t.owner, await newFile(t), { allowedUses: 2 })
      await expectOpens(t, id)
      await expectOpens(t, id)
      expectStatus(await redeem(t, id), 400)
    },
  },
  {
    id: 'v3.link.expiry',
    title: 'A link that has expired opens nothing',
    level: 'MUST',
    source: SOURCE,
    needs: ['public'],
    async run(t) {
      const id = await link(t.owner, await newFile(t), { validSeconds: 1 })
      await t.wait(1200)
      expectStatus(await redeem(t, id), 400)
    },
  },
  {
    id: 'v3.link.directory',
    title: 'A link to a directory gives a zip of that directory alone',
    level: 'MUST',
    source: SOURCE,
    needs: ['public'],
    async run(t) {
      const top = await t.tree('data/open.txt', 'data2/secret.txt')
      const id = await link(t.owner, `${top}/data`)
      expectZipped(await redeem(t, id), { has: 'open.txt', lacks: 'secret.txt' })
    },
  },
  {
    id: 'v3.link.revoke',
    title: "A link stops working when its maker's access is revoked",
    level: 'MUST',
    source: SOURCE,
    needs: ['public'],
    async run(t) {
      const file = await newFile(t)
      await give(t, file, 'READ')
      const id = await link(t.grantee, file)
      await expectOpens(t, id)
      expectStatus(await t.owner.revoke(file, t.grantee.name), 200)
      expectStatus(await redeem(t, id), 403)
    },
  },
  {
    id: 'v3.surprise.v29',
    title: "V29: a reader can make a link that the system's owner can neither read nor delete",
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V29',
    needs: ['public'],
    async run(t) {
      const file = await newFile(t)
      await give(t, file, 'SHARE')
      const id = await link(t.grantee, file)
      expectStatus(await t.owner.call('getLink', { id }), 403)
      expectStatus(await t.owner.call('deleteLink', { id }), 403)
    },
  },
  {
    id: 'v3.surprise.v30',
    title: 'V30: a link works again when its maker regains access',
    level: 'SHOULD',
    source: SOURCE,
    difference: 'V30',
    needs: ['public'],
    async run(t) {
      const file = await newFile(t)
      await give(t, file, 'READ')
      const id = await link(t.grantee, file)
      expectStatus(await t.owner.revoke(file, t.grantee.name), 200)
      await give(t, file, 'READ')
      await expectOpens(t, id)
    },
  },
]
