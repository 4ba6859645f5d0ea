// For the other Selfsame packages only: what is known about frozen values.
export { FROZEN, HELD, INTERNED, ITEMS_ONLY, NO_SYMBOLS, PLAIN, SETTLED, STABLE } from '../mark/mark.ts'
export { addFlags, flagsOf, keepHash, keptHashOf, seal } from '../mark/mark.ts'
export { flagsFrom, recognise, sealArray } from '../mark/recognise.ts'
