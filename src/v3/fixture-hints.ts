import { grantsFor } from '../model/grants.js'
import { chainOf } from '../model/path.js'
import type { System } from '../model/world.js'
import type { Scope } from './rules/access.js'

// A fixture's `public` and `grants` are v2's, which is easy to miss when one writes it for v3.

export function v2GrantHint(
  { store, system }: Scope,
  username: string,
  path: string,
): string | undefined {
  const granted = chainOf(path).find((each) => {
    const item = store.item(system.id, each)
    return item && grantsFor(item, username).length > 0
  })
  if (!granted) return undefined
  return `The grant on ${granted} counts only in v2. In a fixture, v3's grants go in the system's "v3" block, under "permissions".`
}

export function publicSystemHint({ id, public: isPublic, v3 }: System): string | undefined {
  if (!isPublic || v3) return undefined
  return `That is because the fixture gives ${id} "public": true and no "v3" block. Give it a "v3" block, even an empty one, to make it private in v3.`
}
