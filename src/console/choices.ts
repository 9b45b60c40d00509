import { useState } from 'preact/hooks'
import { isRecord } from '../base/values.js'

const KEY = 'tapis-pems-console'
const NAMES = ['namespace', 'actingAs', 'api', 'system', 'path'] as const

/** What the reader has picked. */
export type Choices = Partial<Record<(typeof NAMES)[number], string>>

/** Choices that last for as long as the tab does, so that a reload keeps them. */
export function useChoices(namespace?: string): [Choices, (change: Choices) => void] {
  const [choices, setChoices] = useState<Choices>(() => ({
    ...stored(),
    ...(namespace !== undefined && { namespace }),
  }))
  function choose(change: Choices): void {
    const changed = { ...choices, ...change }
    setChoices(changed)
    try {
      sessionStorage.setItem(KEY, JSON.stringify(changed))
    } catch {
      // The storage is full or forbidden, so the choice lasts until a reload.
    }
  }
  return [choices, choose]
}

function stored(): Choices {
  try {
    const found: unknown = JSON.parse(sessionStorage.getItem(KEY) ?? '{}')
    if (!isRecord(found)) return {}
    const names = NAMES.filter((name) => typeof found[name] === 'string')
    return Object.fromEntries(names.map((name) => [name, found[name]]))
  } catch {
    return {}
  }
}
