import { type ItemType, inheritedAcl } from '../../model/acl.js'
import type { CopyPlan } from '../../model/edits.js'
import { parentOf, ROOT } from '../../model/path.js'
import { EXECUTE, READ, WRITE } from '../../model/permission.js'
import { parentItem } from '../../model/store.js'
import type { Item } from '../../model/world.js'
import {
  type Denial,
  denialAt,
  denialOn,
  firstDenial,
  type Host,
  makerOn,
  owns,
} from './host-access.js'

// What the host asks of a change. Each is judged in full beforehand, so that a refusal leaves nothing behind.

/** Judges writes one after another, as if the earlier ones had been made. */
export class DryRun {
  readonly #made = new Map<string, Item>()

  constructor(readonly host: Host) {}

  /** An upload or a mkdir, with any missing parents. A clash of a file and a directory is not the host's to report. */
  denialToPut(path: string, type: ItemType): Denial | undefined {
    const { host } = this
    const old = this.#item(path)
    if (old) return denialAt(host, path, old.type === 'file' && type === 'file' ? WRITE : 0)
    const denial = this.denialToAddTo(parentOf(path))
    const parent = this.#item(parentOf(path))
    if (denial || parent?.type !== 'dir') return denial
    const acl = inheritedAcl(parent, type)
    this.#made.set(path, { ...parent, path, type, owner: makerOn(host), acl })
    return undefined
  }

  /** A new name in a directory, which is made if need be. */
  denialToAddTo(path: string): Denial | undefined {
    const denial = this.denialToPut(path, 'dir')
    const directory = this.#item(path)
    if (denial || directory?.type !== 'dir') return denial
    return denialOn(this.host, directory, WRITE | EXECUTE)
  }

  #item(path: string): Item | undefined {
    return this.#made.get(path) ?? this.host.store.item(this.host.system.id, path)
  }
}

/** Taking an item out of its directory. The root is only ever emptied. */
export function denialToUnlink(host: Host, item: Item): Denial | undefined {
  const parent = parentItem(host.store, item)
  return parent && denialOn(host, parent, WRITE)
}

/** `mv`. A directory that changes its parent has its own entry ".." rewritten. */
export function denialToMove(host: Host, source: Item, destination: string): Denial | undefined {
  const changesParent = source.type === 'dir' && parentOf(source.path) !== parentOf(destination)
  const denial =
    new DryRun(host).denialToAddTo(parentOf(destination)) ?? denialToUnlink(host, source)
  if (denial) return denial
  return changesParent ? denialOn(host, source, WRITE) : undefined
}

/** `cp -r`, which can always fill a directory that it has made itself. */
export function denialToCopy(host: Host, { steps }: CopyPlan): Denial | undefined {
  const dryRun = new DryRun(host)
  const made = new Set<string>()
  return firstDenial(steps, ({ original, path, old }) => {
    if (!old) made.add(path)
    const isInOwnDirectory = path !== ROOT && made.has(parentOf(path))
    const denial = denialToGoThrough(host, original)
    if (denial) return denial
    return isInOwnDirectory ? undefined : dryRun.denialToPut(path, original.type)
  })
}

/**
 * `chmod` or `setfacl`. With `-R` it changes a directory first, and reads it afterwards.
 * @param changed Gives an item as it would be, or the item itself if it would stay as it is.
 */
export function denialToChangeAcls(
  host: Host,
  top: Item,
  changed: (item: Item) => Item,
  { isRecursive, skipsUnchanged }: { isRecursive: boolean; skipsUnchanged: boolean },
): Denial | undefined {
  const items = isRecursive ? [top, ...host.store.descendants(top)] : [top]
  return firstDenial(items, (item) => {
    const after = changed(item)
    const isSkipped = skipsUnchanged && after === item
    if (!isSkipped && !owns(host, item)) return { account: host.account, item, lacks: 'ownership' }
    return isRecursive && item.type === 'dir' ? denialToGoThrough(host, after) : undefined
  })
}

/** Reading a file, or all that is in a directory. Linux asks for no `x` on an empty one. */
function denialToGoThrough(host: Host, item: Item): Denial | undefined {
  const hasContents = item.type === 'dir' && host.store.children(item, 0, 0).total > 0
  return denialOn(host, item, hasContents ? READ | EXECUTE : READ)
}
