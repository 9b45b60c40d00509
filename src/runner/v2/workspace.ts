import type { Account, Kit, Need } from '../../../contracts/v2/kit.js'

export type Items = Pick<Kit, 'file' | 'directory' | 'nested' | 'tree'>

/** Where cases get their items, and what puts the server back as it was. */
export interface Workspace {
  /** Checks that the owner may write. `close` must be called even if this fails. */
  open(): Promise<void>
  /** Why a case with this need cannot run here, if that is so. */
  lacks(need: Need): string | undefined
  /** @param owner The case's own account, so that the making of its items is in its transcript. */
  itemsFor(owner: Account): Items
  afterCase(): Promise<void>
  /** Goes on past errors, and resolves to whatever it could not undo. */
  close(): Promise<string[]>
}
