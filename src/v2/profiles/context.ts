import type { Store } from '../../model/store.js'
import type { System } from '../../model/world.js'

/** All that a question of access looks at. */
export interface AccessContext {
  readonly store: Pick<Store, 'user' | 'item'>
  readonly system: System
  /** Makes the rules record which of them decided. Only `explain` sets it. */
  readonly wantsGrounds?: boolean
}

/** Who is asking, and where. Rules read the store and never write to it. */
export interface Scope extends AccessContext {
  readonly store: Store
  readonly caller: string
}
