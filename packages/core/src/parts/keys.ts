const NONE: readonly symbol[] = []

let isKnownToHaveNone: ((object: object) => unknown) | undefined

/** Lets the frozen mark answer for `symbolsOf`. It is wired this way round so that `equals` alone needs no mark. */
export function skipSymbolsWhen(test: (object: object) => unknown): void {
  isKnownToHaveNone = test
}

/** An object's own enumerable symbols. Asking the engine is slow, so a frozen object remembers it has none. */
export function symbolsOf(object: object): readonly symbol[] {
  if (isKnownToHaveNone?.(object)) return NONE
  const symbols = Object.getOwnPropertySymbols(object)
  return symbols.length ? symbols.filter((symbol) => hasKey(object, symbol)) : symbols
}

/** Whether `key` is own and enumerable, which is what makes it part of an object's value. */
export function hasKey(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key)
}
