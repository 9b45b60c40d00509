import { useEffect, useState } from 'preact/hooks'

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** The result of a request, made again when the inputs change. */
export function useLoad<T>(
  load: () => Promise<T[]>,
  inputs: unknown[],
): { rows: T[]; error?: string } {
  const [state, setState] = useState<{ rows: T[]; error?: string }>({ rows: [] })
  useEffect(() => {
    let isCurrent = true
    load().then(
      (rows) => isCurrent && setState({ rows }),
      (error: unknown) => isCurrent && setState({ rows: [], error: messageOf(error) }),
    )
    return () => {
      isCurrent = false
    }
  }, inputs)
  return state
}
