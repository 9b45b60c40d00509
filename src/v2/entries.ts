import { encodeSegment } from '../base/url.js'
import { flagsOf } from '../model/permission.js'
import type { Grant, Item } from '../model/world.js'
import { addressOf, fileLink, profileLink } from './links.js'
import type { Entry, UserSummary } from './wire.js'

export function toEntries(origin: string, item: Item, grants: readonly Grant[]): Entry[] {
  const address = addressOf(item)
  return grants.map(({ username, bits, recursive }) => ({
    username,
    internalUsername: null,
    permission: flagsOf(bits),
    recursive,
    _links: {
      self: fileLink(origin, 'pems', `${address}?username.eq=${encodeSegment(username)}`),
      file: fileLink(origin, 'media', address),
      profile: profileLink(origin, username),
    },
  }))
}

export function toSummary(origin: string, item: Item, { username, bits }: Grant): UserSummary {
  const address = addressOf(item)
  const { read, write, execute } = flagsOf(bits)
  return {
    username,
    permission: { read, write, ...(execute && { execute }) },
    _links: {
      self: fileLink(origin, 'pems', `${address}?username=${encodeSegment(username)}`),
      parent: fileLink(origin, 'pems', address),
      profile: profileLink(origin, username),
    },
  }
}
