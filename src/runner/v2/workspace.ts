import type { Account, ApiRequest, ContractProfile, Kit } from '../../../contracts/v2/kit.js'
import type { CaseChannel } from '../session/attempt.js'
import type { Suite } from '../suite/suite.js'

export type Items = Pick<Kit, 'file' | 'directory' | 'nested' | 'tree'>

/** Where cases get their items, and what puts the server back as it was. */
export interface Workspace extends Pick<Suite<Kit>, 'atRisk' | 'lacks' | 'close'> {
  tidy?(): Promise<void>
  readonly preamble: ApiRequest[]
  /** Checks that the owner may write. */
  open(profile: ContractProfile): Promise<void>
  /** @param owner The case's own account, so that the making of its items is in its transcript. */
  itemsFor(owner: Account, line: CaseChannel): Items
}
