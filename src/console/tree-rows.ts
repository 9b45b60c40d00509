import { useEffect, useState } from 'preact/hooks'
import type { Folder } from '../mock/views.js'
import { type Address, formatAddress } from '../model/address.js'
import { chainOf, nameOf, parentOf, ROOT } from '../model/path.js'
import { type Connection, control } from './control.js'

/** A directory shows this many children at a time, which keeps a huge one quick. */
export const PAGE = 200

export interface Row {
  key: string
  kind: 'dir' | 'file' | 'more'
  /** For `more`, the directory that has more to show. */
  address: Address
  label: string
  level: number
  parentKey?: string
}

/** The open directories by key, each with how many children it shows. */
export type Opened = ReadonlyMap<string, number>

/** The rows that can be seen. Only open directories are ever fetched. */
export function useRows(
  connection: Connection,
  systems: string[],
  opened: Opened,
  revision: number,
): Row[] {
  const [rows, setRows] = useState<Row[]>([])
  useEffect(() => {
    async function withContents(row: Row): Promise<Row[]> {
      const limit = opened.get(row.key)
      if (!limit || row.kind !== 'dir') return [row]
      const query = new URLSearchParams({ ...row.address, limit: `${limit}` })
      const { total, children }: Folder = await (
        await control(connection, `console/folder?${query}`)
      ).json()
      const below = { level: row.level + 1, parentKey: row.key }
      const nested = children.map(({ path, type }) => {
        const address = { system: row.address.system, path }
        return withContents({
          key: formatAddress(address),
          kind: type,
          address,
          label: nameOf(path),
          ...below,
        })
      })
      const label = `Show more (${total - limit} left)`
      const more: Row[] =
        total > limit
          ? [{ key: `more ${row.key}`, kind: 'more', address: row.address, label, ...below }]
          : []
      return [row, ...(await Promise.all(nested)).flat(), ...more]
    }

    let isCurrent = true
    const roots = systems.map((system) => {
      const address = { system, path: ROOT }
      return withContents({
        key: formatAddress(address),
        kind: 'dir',
        address,
        label: system,
        level: 1,
      })
    })
    // A directory that vanishes midway also moves the revision, which brings another try.
    Promise.all(roots).then((trees) => {
      if (isCurrent) setRows(trees.flat())
    }, console.warn)
    return () => {
      isCurrent = false
    }
  }, [connection, systems, opened, revision])
  return rows
}

/** The directories above an item, so that it can be seen. */
export function openedDownTo(address: Address | undefined): Opened {
  const above = address
    ? chainOf(parentOf(address.path)).map((path) => formatAddress({ ...address, path }))
    : []
  return new Map(above.map((key) => [key, PAGE]))
}
