// Most requests wait for nothing, and promises would be a good part of what they cost.
import { isRecord } from './values.js'

/** A value, or the promise of one. */
export type Eventual<T> = T | Promise<T>

/** Not by `instanceof Promise`, since a page may have replaced that class. */
function isPending<T>(value: Eventual<T>): value is Promise<T> {
  return isRecord(value) && typeof value.then === 'function'
}

/** Like `then`, but a value that is already there is used at once. */
export function whenReady<T, Result>(
  value: Eventual<T>,
  use: (ready: T) => Eventual<Result>,
): Eventual<Result> {
  return isPending(value) ? value.then(use) : use(value)
}

/** As `whenReady`, for work that may throw or reject. */
export function whenSettled<T, Result>(
  work: () => Eventual<T>,
  use: (ready: T) => Result,
  recover: (error: unknown) => Result,
): Eventual<Result> {
  let value: Eventual<T>
  try {
    value = work()
  } catch (error) {
    return recover(error)
  }
  return isPending(value) ? value.then(use, recover) : use(value)
}
