import { createDataStore } from '../../src/adapters/data/index.js'
import { createMock } from '../../src/index.js'

/** `createMock` for each implementation of the store. */
export const STORES = [
  { store: 'tree', create: (options = {}) => createMock(options) },
  { store: 'data', create: (options = {}) => createMock({ ...options, store: createDataStore() }) },
]
