import { type Document, type Scalar, visit } from 'yaml'
import { isRecord } from '../../base/values.js'

// A fixture's own fields know their types, and take text. In any JSON of a user's, only YAML knows.

/** The keys that lead to each place where a fixture takes any JSON. Lists on the way are left out. */
const FREE_PLACES = ['stubs.json', 'systems.v3.notes', 'systems.v3.otherSettings']

const BOOLEAN = /^(true|True|TRUE|false|False|FALSE)$/
/** YAML's numbers, but for those with a needless first zero, which are names and codes such as 007. */
const NUMBER = /^(0x[\da-fA-F]+|0o[0-7]+|[-+]?((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][-+]?\d+)?)$/
const WHOLE = /^([-+]?\d+|0[xo].+)$/
const TYPE_TAG = /:(bool|int|float)$/

/** The library would make the key `null` an empty one. */
export function keepKeysAsWritten(document: Document): void {
  visit(document, {
    Scalar(role, scalar) {
      if (role === 'key' && scalar.value === null) scalar.value = scalar.source
    },
  })
}

export function giveScalarsTypes(document: Document): void {
  visit(document, {
    Scalar(role, scalar) {
      if (role !== 'key') scalar.value = typedValueOf(scalar)
    },
  })
}

function typedValueOf({ value, type, tag }: Scalar): unknown {
  const mayHaveType = tag ? TYPE_TAG.test(tag) : type === 'PLAIN'
  if (typeof value !== 'string' || !mayHaveType) return value
  if (BOOLEAN.test(value)) return value.toLowerCase() === 'true'
  if (!NUMBER.test(value)) return value
  const number = Number(value)
  const losesDigits = WHOLE.test(value) && String(BigInt(value)) !== String(number)
  return Number.isFinite(number) && !losesDigits ? number : value
}

/** Takes the free places from the typed reading of a document, and all else from the one as text. */
export function withTypedJson(texts: unknown, typed: unknown, place = ''): unknown {
  if (FREE_PLACES.includes(place)) return typed
  if (Array.isArray(texts) && Array.isArray(typed)) {
    return texts.map((member, index) => withTypedJson(member, typed[index], place))
  }
  if (!isRecord(texts) || !isRecord(typed)) return texts
  const entries = Object.entries(texts).map(([key, value]) => {
    return [key, withTypedJson(value, typed[key], place ? `${place}.${key}` : key)]
  })
  return Object.fromEntries(entries)
}
