import type { Answer } from '../../../contracts/v2/kit.js'
import type { Spec } from '../suite/spec.js'
import { schemaName } from '../suite/spec.js'
import { templateOf } from './account.js'

const ERROR = '#/components/schemas/Error'

/** Throws a `Violation` if the spec does not allow the answer. */
export function checkSpec(spec: Spec, answer: Answer, enveloped: boolean): void {
  const { request, status, body } = answer
  const whereUnlisted = status === 405 ? [ERROR] : []
  const allowed = spec.schemasOf(templateOf(request), request.method, status) ?? whereUnlisted
  const isNakedError = request.query?.naked && status >= 400 && body === undefined
  if (allowed.length === 0 || isNakedError) return

  // The spec allows every form at once. The request and the server's habit leave fewer.
  const isWrapped = enveloped && !request.query?.naked
  const fits = (schema: string): boolean => {
    const name = schemaName(schema)
    if (request.query?.filter) return name === 'Filtered'
    if (name === 'Filtered') return false
    const isEnvelope = name.endsWith('Envelope')
    return isEnvelope === isWrapped
  }
  spec.check(status < 300 && allowed.length > 1 ? allowed.filter(fits) : allowed, answer)
}
