import { missingPeer } from './missing-peer.js'

export const { createHandlers, persist } = await import('../msw.js').catch(
  missingPeer('msw', 'msw'),
)
