import { brand } from './brand.js'

/** An input that is turned down on purpose. Anything else that is thrown is a bug. */
export class Refusal extends Error {
  static {
    brand(Refusal, 'Refusal')
  }
  override name = 'Refusal'
  /** A refusal undoes its request's changes, unless the real service too fails halfway. */
  readonly keepsChanges: boolean = false

  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message)
  }
}
