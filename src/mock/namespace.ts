import type { Backend } from '../http/api.js'
import type { Faults } from './faults.js'
import type { RequestLog } from './request-log.js'

export const DEFAULT_NAMESPACE = ''

export interface Namespace extends Backend {
  readonly faults: Faults
  readonly log: RequestLog
  /** Goes up with each change, so that the console knows when to look again. */
  revision: number
  /** The weight of the world that replaced the fixture, if one has. */
  restoredWeight: number
}
