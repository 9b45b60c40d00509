import type { ComponentChildren, JSX } from 'preact'
import { useState } from 'preact/hooks'
import { MembersDialog } from './members-dialog.js'
import type { Portal } from './portal-api.js'
import { useLoad } from './use-load.js'

interface Props {
  portal: Portal | undefined
  /** Shows who is signed in, given everyone's names. */
  account: (people: string[]) => ComponentChildren
}

export function Projects({ portal, account }: Props): JSX.Element {
  const [opened, setOpened] = useState<string>()
  const people = useLoad(async () => (await portal?.people()) ?? [], [portal]).rows
  const projects = useLoad(async () => (await portal?.projects()) ?? [], [portal, opened]).rows

  return (
    <main>
      <header>
        <h1>Projects</h1>
        {account(people)}
      </header>
      <ul>
        {projects.map(({ id, owner }) => (
          <li key={id}>
            <span>
              {id} <small>owned by {owner}</small>
            </span>
            <button type="button" aria-label={`Members of ${id}`} onClick={() => setOpened(id)}>
              Members
            </button>
          </li>
        ))}
      </ul>
      <a href="./">File sharing, on Tapis v2</a> · <a href="./login.html">With a login page</a>
      {portal && opened && (
        <MembersDialog
          portal={portal}
          project={opened}
          people={people}
          onClose={() => setOpened(undefined)}
        />
      )}
    </main>
  )
}
