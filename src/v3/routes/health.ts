import { success } from '../answers.js'
import type { Answer } from '../operations.js'

export function checkHealth(): Answer<'checkFilesHealth'> {
  return success('TAPIS_HEALTHY The service is healthy.', 'Health check received.', null)
}

export function checkReady(): Answer<'checkFilesReady'> {
  return success('TAPIS_READY The service is ready.', 'Ready check passed.', null)
}
