import { textWeight } from '../base/text-weight.js'
import { asV3Reads } from './v3-path.js'

/** v3's PostIt: a URL with which anyone can download a path as the link's maker. */
export interface Link {
  readonly id: string
  readonly system: string
  /** As it was sent. */
  readonly path: string
  /** The maker. */
  readonly owner: string
  readonly allowedUses: number
  readonly timesUsed: number
  readonly expiresAt: number
  readonly createdAt: number | undefined
  readonly updatedAt: number | undefined
}

export const UNLIMITED_USES = -1

export function pathOfLink(link: Link): string {
  return asV3Reads(link.path)
}

export function isSpent({ allowedUses, timesUsed }: Link): boolean {
  return allowedUses !== UNLIMITED_USES && timesUsed >= allowedUses
}

/** Neither expired nor spent. Its maker may still lack access. */
export function isRedeemable(link: Link, now: number): boolean {
  return !isSpent(link) && now < link.expiresAt
}

export function linkWeight({ id, path, owner }: Link): number {
  return textWeight(id, path, owner)
}
