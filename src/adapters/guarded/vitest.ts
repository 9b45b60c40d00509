import { missingPeer } from './missing-peer.js'

export const { test, createTest, describeContract } = await import('../vitest.js').catch(
  missingPeer('vitest', 'vitest'),
)
