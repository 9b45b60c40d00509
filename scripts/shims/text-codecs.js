// Jest's jsdom has neither, and a dependency makes one of each as it loads.
const source =
  globalThis.TextEncoder && globalThis.TextDecoder
    ? globalThis
    : process.getBuiltinModule('node:util')

export const { TextDecoder, TextEncoder } = source
