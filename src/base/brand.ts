/**
 * Makes `instanceof` hold across copies of a class. The ESM build and the CommonJS build
 * each have their own, and one program may load both.
 */
export function brand(type: { prototype: object }, name: string): void {
  const mark = Symbol.for(`tapis-pems-kit.${name}`)
  Object.defineProperty(type.prototype, mark, { value: true })
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      // A subclass inherits this method, but not the claim to everything with the mark.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value)
      return typeof value === 'object' && value !== null && mark in value
    },
  })
}
