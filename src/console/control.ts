import { useEffect, useState } from 'preact/hooks'
import { serverMessage, TapisError } from '../client/errors.js'
import type { ClientOptions } from '../client/options.js'
import { NAMESPACE_HEADER } from '../http/headers.js'
import type { Address } from '../model/address.js'

/** The way to a mock: over HTTP, or to one that runs in the page. */
export interface Server {
  url: string
  fetch(request: Request): Promise<Response>
  /** Such a mock is out of curl's reach. */
  isInPage: boolean
}

/** Which namespace the page looks at, and the control token if the server wants one. */
export interface Connection {
  server: Server
  namespace: string
  controlToken: string
}

export function namespaceHeader(namespace: string): Record<string, string> {
  return namespace ? { [NAMESPACE_HEADER]: namespace } : {}
}

export async function control(
  { server, namespace, controlToken }: Connection,
  route: string,
  init?: RequestInit,
): Promise<Response> {
  const headers = {
    ...namespaceHeader(namespace),
    ...(controlToken && { Authorization: `Bearer ${controlToken}` }),
  }
  const response = await server.fetch(
    new Request(`${server.url}/__mock/${route}`, { ...init, headers }),
  )
  if (response.ok) return response
  throw new TapisError(response.status, serverMessage(await response.json()) ?? response.statusText)
}

/** The answer of a control route, asked for again whenever `version` changes. */
export function useControl<T>(
  connection: Connection,
  route: string,
  version: unknown,
): { data?: T; error?: unknown } {
  const [state, setState] = useState<{ text?: string; data?: T; error?: unknown }>({})
  useEffect(() => {
    let isCurrent = true
    control(connection, route)
      .then((response) => response.text())
      .then((text) => {
        // An unchanged answer keeps its state, so that polling draws nothing.
        if (isCurrent)
          setState((old) => (old.text === text ? old : { text, data: JSON.parse(text) }))
      })
      .catch((error: unknown) => {
        if (isCurrent) setState({ error })
      })
    return () => {
      isCurrent = false
    }
  }, [connection, route, version])
  return state
}

const POLL_MS = 1000

/** A count that rises each second while the page is shown, and a way to raise it at once. */
export function useTick(): [tick: number, refresh: () => void] {
  const [tick, setTick] = useState(0)
  const refresh = (): void => setTick((count) => count + 1)
  useEffect(() => {
    const timer = setInterval(() => {
      if (!document.hidden) refresh()
    }, POLL_MS)
    return () => clearInterval(timer)
  }, [])
  return [tick, refresh]
}

/** Runs what a control does, says how it went, and refreshes the page. */
export type Act = (done: string, action: () => Promise<unknown>) => void

/** For a panel that asks the server again on each tick. */
export interface PolledProps {
  connection: Connection
  tick: number
  act: Act
}

/** For a panel that shows and changes the access to one item. */
export interface AccessProps {
  connection: Connection
  revision: number
  address: Address
  /** Of the user whom the page acts as. */
  clientOptions: ClientOptions
  act: Act
}
