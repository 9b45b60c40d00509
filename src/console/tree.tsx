import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { type Address, formatAddress } from '../model/address.js'
import type { Connection } from './control.js'
import { openedDownTo, PAGE, type Row, useRows } from './tree-rows.js'

interface Props {
  connection: Connection
  systems: string[]
  revision: number
  selected: Address | undefined
  onSelect(address: Address): void
}

export function FileTree({
  connection,
  systems,
  revision,
  selected,
  onSelect,
}: Props): JSX.Element {
  const selectedKey = selected && formatAddress(selected)
  const [opened, setOpened] = useState(() => openedDownTo(selected))
  const rows = useRows(connection, systems, opened, revision)
  const tabStop = rows.find(({ key }) => key === selectedKey) ?? rows[0]
  const shown = (row: Row): number => opened.get(formatAddress(row.address)) ?? 0
  const show = (row: Row, count: number): void =>
    setOpened(new Map(opened).set(formatAddress(row.address), count))

  function activate(row: Row): void {
    if (row.kind === 'more') show(row, shown(row) + PAGE)
    else onSelect(row.address)
    // A first click on an open directory selects it, rather than folding it away.
    if (row.kind === 'dir' && (!shown(row) || row.key === selectedKey)) {
      show(row, shown(row) ? 0 : PAGE)
    }
  }

  function onKeyDown(event: JSX.TargetedKeyboardEvent<HTMLElement>, row: Row, index: number): void {
    const moveTo = (position: number): void => {
      const next = rows[position]
      const element = event.currentTarget.parentElement?.children[position]
      if (element instanceof HTMLElement) element.focus()
      if (next && next.kind !== 'more') onSelect(next.address)
    }
    const isOpen = row.kind === 'dir' && shown(row) > 0
    const press = (): void => {
      // The "more" row is about to move or go, so the focus stays where the reader was.
      if (row.kind === 'more') moveTo(index - 1)
      activate(row)
    }
    const actions: Record<string, () => void> = {
      ArrowDown: () => moveTo(index + 1),
      ArrowUp: () => moveTo(index - 1),
      ArrowRight() {
        if (isOpen) moveTo(index + 1)
        else if (row.kind === 'dir') show(row, PAGE)
        else moveTo(index)
      },
      ArrowLeft: () =>
        isOpen ? show(row, 0) : moveTo(rows.findIndex(({ key }) => key === row.parentKey)),
      Home: () => moveTo(0),
      End: () => moveTo(rows.length - 1),
      Enter: press,
      ' ': press,
    }
    const action = actions[event.key]
    if (!action) return
    event.preventDefault()
    action()
  }

  return (
    <section class="files" aria-labelledby="files">
      <h2 id="files">Files</h2>
      <div class="scroll" role="tree" aria-labelledby="files">
        {rows.map((row, index) => (
          <div
            key={row.key}
            class={row.kind}
            style={{ '--level': row.level }}
            role="treeitem"
            aria-level={row.level}
            aria-selected={row.key === selectedKey}
            aria-expanded={row.kind === 'dir' ? shown(row) > 0 : undefined}
            tabIndex={row === tabStop ? 0 : -1}
            title={row.label}
            onClick={() => activate(row)}
            onKeyDown={(event) => onKeyDown(event, row, index)}
          >
            {row.label}
          </div>
        ))}
      </div>
    </section>
  )
}
