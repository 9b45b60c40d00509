import { success } from '../answers.js'
import type { SuccessOf } from '../operations.js'

export function checkHealth(): SuccessOf<'checkFilesHealth'> {
  return success('TAPIS_HEALTHY The service is healthy.', 'Health check received.', null)
}

export function checkReady(): SuccessOf<'checkFilesReady'> {
  return success('TAPIS_READY The service is ready.', 'Ready check passed.', null)
}
