import { LIMITS } from '../base/limits.js'
import { clip } from '../base/values.js'

/** A name that holds one of these words anywhere, such as `password2`, is taken for a secret's. */
const SECRET_NAME =
  '(?:token|passw(?:or)?d|secret|authorization|(?:api|access|private|client)[_-]?key)[\\w.%[\\]-]{0,40}'
const MAY_HOLD_SECRET = new RegExp(`eyJ|code=|${SECRET_NAME}`, 'i')
const SECRET_PARAMETER = new RegExp(`(${SECRET_NAME}|[?&]code)=[^&]*`, 'gi')
const SECRET_FIELD = new RegExp(`(${SECRET_NAME})"\\s*:\\s*"(\\\\.|[^"\\\\])*`, 'gi')

/** A text as the request log keeps it: short, and with its secrets masked. */
export function loggable(text: string): string {
  // Spreading and joining makes a new text. A slice would keep all of the long one alive.
  const short =
    text.length > LIMITS.logTextLength ? [...clip(text, LIMITS.logTextLength)].join('') : text
  if (!MAY_HOLD_SECRET.test(short)) return short
  return short
    .replace(/\beyJ[\w-]{8,}(\.[\w-]*){1,2}/g, 'REDACTED')
    .replace(SECRET_PARAMETER, '$1=REDACTED')
    .replace(SECRET_FIELD, '$1":"REDACTED')
}
