import { textWeight } from '../base/text-weight.js'
import { sum } from '../base/values.js'
import type { ItemType } from './acl.js'
import type { Address } from './address.js'

/** The record of a v3 transfer, whose work has all been done by the time that it is made. */
export interface Transfer {
  readonly number: number
  readonly uuid: string
  readonly username: string
  readonly tag: string | undefined
  readonly time: number
  readonly parts: readonly TransferPart[]
  readonly isCancelled: boolean
}

/** One source and its destination. */
export interface TransferPart {
  readonly source: TransferEnd
  readonly destination: TransferEnd
  readonly isOptional: boolean
  /** A file, or all that is below a directory. There are none if the source could not be listed. */
  readonly items: readonly TransferItem[]
  /** Why the source could not be listed, or an item not be copied. */
  readonly failure: string | undefined
}

export interface TransferEnd extends Address {
  readonly endsInSlash: boolean
}

export interface TransferItem {
  readonly from: string
  readonly to: string
  readonly type: ItemType
  readonly size: number
  /** An item that is sent onto itself is left as it is. */
  readonly outcome: 'copied' | 'left' | 'failed'
}

export function itemCountOf({ parts }: Transfer): number {
  return sum(parts, ({ items }) => items.length)
}

export function transferWeight({ tag = '', parts }: Transfer): number {
  const partWeight = ({ source, destination, failure, items }: TransferPart): number =>
    textWeight(source.path, destination.path, failure) +
    sum(items, ({ from, to }) => textWeight(from, to))
  return textWeight(tag) + sum(parts, partWeight)
}
