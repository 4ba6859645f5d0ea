interface Class {
  readonly prototype: object
}

/**
 * Makes `native` the `constructor` of the instances of `type`. Test runners call two collections unequal if their
 * constructors differ, and libraries copy one with `new map.constructor()`, or refuse a subclass.
 */
export function passForNative(type: Class, native: Class): void {
  const { prototype } = type
  // Node prints an object under the first constructor in its chain that is no getter.
  const named = Object.create(Object.getPrototypeOf(prototype) as object, {
    constructor: { value: type },
  }) as object
  Object.setPrototypeOf(prototype, named)
  Object.defineProperty(prototype, 'constructor', {
    configurable: true,
    // The prototype keeps the true answer: that is where Babel's classes find which one is being constructed.
    get(this: object): Class {
      return this === prototype ? type : native
    },
    // A subclass compiled in loose mode assigns its own.
    set(this: object, value: unknown): void {
      Object.defineProperty(this, 'constructor', { value, writable: true, configurable: true })
    },
  })
}
