import { isTooDeep, parseOrKeep } from '../base/json.js'
import { LIMITS } from '../base/limits.js'
import { clip, isRecord } from '../base/values.js'

const MASK = 'REDACTED'
/** A shorter secret would be found in ordinary words. */
const SHORTEST_SOUGHT = 4

/** A name that holds one of these words anywhere, such as `password2`, is taken for a secret's. */
const SECRET_WORD =
  '(?:token|passw(?:or)?d|passphrase|pwd|_pass\\b|secret|authorization|(?:api|access|private|client)[_-]?key)'
const SECRET_NAME = `${SECRET_WORD}[\\w.%[\\]-]{0,40}`
/** Any of a job's variables may be a secret, whatever its name. */
const JOB_VARIABLES = 'envVariables'

const MAY_HOLD_SECRET = new RegExp(`eyJ|code=|@|%40|…|${JOB_VARIABLES}|${SECRET_WORD}`, 'i')
const NAMES_SECRET = new RegExp(`${JOB_VARIABLES}|${SECRET_WORD}`, 'i')
const NAMES_JOB_VARIABLES = new RegExp(JOB_VARIABLES, 'i')
/** The fields that say what a value is, as in `{"key": "API_TOKEN", "value": "…"}`. */
const LABEL = /^(key|name|description|inputMode)$/i

// Each pattern has two groups: what leads up to a secret, and the secret.
const quotedField = (name: string): RegExp =>
  new RegExp(`(${name}["']?\\s*:\\s*["'])((?<=")(?:\\\\.|[^"\\\\])*|(?:\\\\.|[^'\\\\])*)`, 'gi')
const SECRET_FIELD = quotedField(SECRET_NAME)
const SECRETS_IN_TEXT = [
  /(\b|%20)(eyJ[\w-]{8,}(?:\.[\w-]*){0,2})/g,
  new RegExp(`((?:${SECRET_NAME}|[?&]code)(?:=|%3D))([^&]*)`, 'gi'),
  SECRET_FIELD,
  // A header or a setting in a line of text.
  new RegExp(`(${SECRET_NAME}: (?:Bearer |Basic )?)([^\\s"',]+)`, 'gi'),
  // The credentials of a URL: plain, with a slash in the password or cut short by a message, and escaped.
  /(:\/\/)([^\s/?#"]+)(?=@)/g,
  /(:\/\/)([^\s/":]+:(?!\d+[/?#])[^\s"@]{1,200})(?=[@…])/g,
  /(%3A(?:%2F%2F|\/\/))((?:(?!%2F)[^\s/&])+)(?=%40)/gi,
]
const VALUES_IN_TEXT = [quotedField('\\bvalue'), /(\bvalue=)([^&]*)/gi]

/**
 * A text as the request log keeps it: short, and with its secrets masked.
 * @param sources What the text may quote from. A secret of theirs is masked wherever it stands.
 */
export function loggable(text: string, sources?: readonly (string | undefined)[]): string {
  // Masking comes first, since a cut can part a secret from what gives it away.
  let masked = mask(text)
  if (sources) {
    const secrets: string[] = []
    for (const source of sources) mask(source ?? '', secrets)
    const quoted = secrets.filter((each) => each.length >= SHORTEST_SOUGHT && text.includes(each))
    for (const secret of new Set(quoted)) masked = masked.replaceAll(secret, MASK)
  }
  const isShort = Math.max(text.length, masked.length) <= LIMITS.logTextLength
  // Spreading and joining makes a new text. A slice would keep all of the long one alive.
  return isShort ? masked : [...clip(masked, LIMITS.logTextLength)].join('')
}

/** @param found Gets each secret that is masked. */
function mask(text: string, found?: string[]): string {
  if (!MAY_HOLD_SECRET.test(text)) return text
  const secrets = found ?? []
  const json = /^\s*[{[]/.test(text) ? parseOrKeep(text) : text
  if (typeof json === 'string' || isTooDeep(json)) {
    // With no structure to go by, any value may belong to the secret's name.
    const values = NAMES_SECRET.test(text) ? VALUES_IN_TEXT : []
    return maskMatches(text, [...SECRETS_IN_TEXT, ...values], secrets)
  }
  const count = secrets.length
  const masked = maskJson(json, secrets)
  // Parsing drops the first of two fields with one name, which the text still has.
  return secrets.length > count
    ? JSON.stringify(masked)
    : maskMatches(text, [SECRET_FIELD], secrets)
}

function maskMatches(text: string, patterns: readonly RegExp[], found: string[]): string {
  const replace = (_: string, lead: string, secret: string): string => lead + hide(secret, found)
  return patterns.reduce((masked, pattern) => masked.replace(pattern, replace), text)
}

function maskJson(value: unknown, found: string[], isJobVariable = false): unknown {
  if (Array.isArray(value)) return value.map((each) => maskJson(each, found, isJobVariable))
  if (!isRecord(value)) {
    if (isJobVariable) return hide(value, found)
    return typeof value === 'string' ? mask(value, found) : value
  }
  const fields = Object.entries(value)
  const isLabelledSecret = fields.some(
    ([name, label]) => LABEL.test(name) && typeof label === 'string' && NAMES_SECRET.test(label),
  )
  function shown(name: string, field: unknown): unknown {
    if (NAMES_JOB_VARIABLES.test(name)) return maskJson(field, found, true)
    const isSecret = isJobVariable
      ? !LABEL.test(name)
      : NAMES_SECRET.test(name) || (isLabelledSecret && /val/i.test(name))
    return isSecret ? hide(field, found) : maskJson(field, found)
  }
  return Object.fromEntries(fields.map(([name, field]) => [name, shown(name, field)]))
}

function hide(secret: unknown, found: string[]): unknown {
  if (secret === null || typeof secret === 'boolean') return secret
  found.push(typeof secret === 'string' ? secret : JSON.stringify(secret))
  return MASK
}
