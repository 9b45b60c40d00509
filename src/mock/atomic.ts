import { Refusal } from '../base/refusal.js'
import type { Api, Backend, Incoming } from '../http/api.js'
import type { Reply } from '../http/reply.js'
import type { Difference } from './apis.js'

/** Has an API answer a request, and undoes whatever a refused request had changed. */
export function answerAtomically(
  api: Api<Difference>,
  backend: Backend,
  incoming: Incoming<Difference>,
): Reply | Promise<Reply> {
  const refuse = (error: unknown): Reply => {
    if (!(error instanceof Refusal)) throw error
    return api.refuse(error, incoming.request)
  }
  const answer = (): Reply | Promise<Reply> => {
    try {
      return api.answer(backend, incoming)
    } catch (error) {
      if (error instanceof Refusal && error.keepsChanges) return refuse(error)
      throw error
    }
  }

  const rollBackJournal = backend.journal.checkpoint()
  try {
    const reply = backend.store.transaction(answer)
    return 'then' in reply ? reply.catch(refuse) : reply
  } catch (error) {
    rollBackJournal()
    // A change that there was no room for has had no surprising effect either.
    if (error instanceof Refusal && error.status === 413) incoming.trace.warnings = []
    return refuse(error)
  }
}
