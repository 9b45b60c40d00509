import type { JSX } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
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
    isOpen && <Reasons key="row" {...question} username={username} />,
  ]
}

function Reasons({
  connection,
  revision,
  address,
  username,
}: Question & { username: string }): JSX.Element {
  const { data } = useControl<Explanation>(
    connection,
    `explain?${new URLSearchParams({ address, username })}`,
    revision,
  )
  const row = useRef<HTMLTableRowElement>(null)
  const isLoaded = !!data
  useEffect(() => {
    if (isLoaded) row.current?.scrollIntoView({ block: 'nearest' })
  }, [isLoaded])
  return (
    <tr class="why" ref={row}>
      <td colSpan={8}>
        {data?.reasons.map((reason) => (
          <p key={reason}>{reason}</p>
        ))}
      </td>
    </tr>
  )
}
