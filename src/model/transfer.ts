import { textWeight } from '../base/text-weight.js'
import { sum } from '../base/values.js'

/** The record of a v3 transfer, which has always ended by the time that it is made. */
export interface Transfer {
  readonly number: number
  readonly uuid: string
  readonly username: string
  readonly tag: string | undefined
  readonly time: number
  readonly parts: readonly TransferPart[]
}

/** One source and its destination. */
export interface TransferPart {
  readonly source: string
  readonly destination: string
  readonly isOptional: boolean
  readonly items: number
  readonly bytes: number
  /** Why nothing was copied. */
  readonly failure: string | undefined
}

export function transferWeight({ tag = '', parts }: Transfer): number {
  return (
    textWeight(tag) + sum(parts, (part) => textWeight(part.source, part.destination, part.failure))
  )
}
