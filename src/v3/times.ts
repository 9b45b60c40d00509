import { isoTime } from '../base/clock.js'
import { FIXED_TIME } from '../model/world.js'

// v3 sends times in UTC. Whatever has no time of its own has the fixed one.

/** For files, such as `2024-03-01T09:30:00Z`. */
export function inSeconds(time: number): string {
  return isoTime(time).replace(/\.\d+Z$/, 'Z')
}

/** For records, such as `2024-03-01T09:30:00.250000Z`. */
export function inMicroseconds(time = Date.parse(FIXED_TIME)): string {
  return isoTime(time).replace('Z', '000Z')
}
