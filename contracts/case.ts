// What a case is, for either API. The runner carries its requests over HTTP.

export interface CaseInfo {
  /** Permanent: baselines and `--only` refer to it. */
  readonly id: string
  readonly title: string
  readonly level: 'MUST' | 'SHOULD'
  readonly source: string
  /** The documented surprise that it is about, such as `D4`, `envelope` or `single-object`. */
  readonly difference?: string
  /** The known bug of the real service that makes it fail there, such as `B1`. */
  readonly bug?: keyof typeof BUGS
}

/** A case sends one request at a time, and the same ones for the same answers. */
export interface Case<Kit, Need extends string = string> extends CaseInfo {
  /** The one profile that the case applies to. By default, all. */
  readonly profile?: 'guide' | 'service'
  readonly needs?: readonly Need[]
  run(kit: Kit): Promise<void>
}

/** What each bug means for whoever runs the server. */
export const BUGS = {
  B1: 'The service finds parents by prefix, so sharing "data" recursively also opens "data2". Until it is mended, give no shared directory a name that a sibling\'s starts with.',
  B2: "An item with no record, such as a mkdir's upper level or a file copied in by scp, can be claimed by any user. Have owners list such items at once, which records them.",
  B3: 'Deleting an item wipes the grants on siblings whose names start with its name. After a delete, check and restore their grants.',
}

/** What a file holds unless a case says otherwise. */
export const CONTENT = 'Made by the tapis-pems contract suite.'

export type Query = Record<string, string | number | boolean>

export interface Sent {
  method: string
  query?: Query
  /** Besides the token's. */
  headers?: Record<string, string>
  contentType?: string
  /** A text, or the parts of a multipart body. */
  body?: string | readonly { name: string; filename?: string; content: string }[]
  /** Why the case is skipped if something in front of the API turns this request away. */
  trait?: string
}

export interface Received {
  readonly status: number
  readonly headers: Headers
  readonly text: string
  readonly body: unknown
  /** The body without its envelope, if it has one. */
  readonly result: unknown
}

export function succeeded({ status }: Received): boolean {
  return status >= 200 && status < 300
}

export function hasEnvelope({ body, result }: Received): boolean {
  return body !== result
}

/** The server broke the contract. */
export class Violation extends Error {
  constructor(
    message: string,
    readonly expected: unknown,
    readonly actual: unknown,
  ) {
    super(message)
  }
}

/** The case does not apply to this server, or lacks something that it needs. */
export class Skip extends Error {
  /** @param flags What the command would need to run the case. */
  constructor(
    reason: string,
    readonly flags: readonly string[] = [],
  ) {
    super(reason)
  }
}
