import { quote } from './values.js'

export interface Clock {
  /** Whole milliseconds since 1970. */
  now(): number
  /** Whether the time comes from the option `now`, and not from `Date.now`. */
  readonly isOwn: boolean
}

/** The last moment that has a year of four digits. */
export const END_OF_TIME = Date.UTC(9999, 11, 31)

export function createClock(now?: () => number): Clock {
  // Looked up on each call, so that fake timers work whenever they are installed.
  if (now === undefined) return { now: () => Date.now(), isOwn: false }
  if (typeof now !== 'function') {
    throw new TypeError(`now must be a function that gives milliseconds, but is ${quote(now)}.`)
  }
  return { now: () => checkedTime(now()), isOwn: true }
}

function checkedTime(time: number): number {
  if (typeof time === 'number' && time >= 0 && time <= END_OF_TIME) return Math.floor(time)
  throw new TypeError(`now must give milliseconds since 1970, but gave ${quote(time)}.`)
}

let latest = { time: Number.NaN, text: '' }

/** Such as `2024-03-01T09:30:00.000Z`. */
export function isoTime(time: number): string {
  // A busy server asks for the same millisecond many times.
  if (time !== latest.time) latest = { time, text: new Date(time).toISOString() }
  return latest.text
}
