import type { JSX } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { messageOf } from '../base/values.js'
import type { Explanation } from '../http/explanation.js'
import { type Connection, useControl } from './control.js'

/** What a row needs in order to be asked about. */
export interface Question {
  connection: Connection
  revision: number
  /** With its scheme, which picks the API. */
  address: string
}

/** A button for a user's row, and the row that it opens below. */
export function useWhy(
  question: Question,
  username: string,
): [button: JSX.Element, row: JSX.Element | false] {
  const [isOpen, setOpen] = useState(false)
  return [
    <button
      key="button"
      type="button"
      class="quiet"
      aria-label={`Why ${username}`}
      aria-expanded={isOpen}
      onClick={() => setOpen(!isOpen)}
    >
      Why?
    </button>,
    isOpen && (
      <tr key="row" class="why">
        <td colSpan={8}>
          <Reasons {...question} username={username} />
        </td>
      </tr>
    ),
  ]
}

export function Reasons({
  connection,
  revision,
  address,
  username,
}: Question & { username: string }): JSX.Element {
  const route = `explain?${new URLSearchParams({ address, username })}`
  const { data, error } = useControl<Explanation>(connection, route, revision)
  const box = useRef<HTMLDivElement>(null)
  const isLoaded = !!data
  useEffect(() => {
    if (isLoaded) box.current?.scrollIntoView({ block: 'nearest' })
  }, [isLoaded])
  return (
    <div class="reasons" ref={box}>
      {error !== undefined && <p>{messageOf(error)}</p>}
      {data?.reasons.map((reason) => (
        <p key={reason}>{reason}</p>
      ))}
    </div>
  )
}
