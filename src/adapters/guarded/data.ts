import { missingPeer } from './missing-peer.js'

export const { createDataStore } = await import('../data/index.js').catch(
  missingPeer('@mswjs/data', 'data'),
)
