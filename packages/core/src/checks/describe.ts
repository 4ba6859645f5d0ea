import { contentOf, isBinary, tagOf } from '../kinds/atoms.ts'
import { isContainer, kindOf, shapeOf } from '../kinds/kinds.ts'
import { keysOf, pairUp, partsOf } from '../parts/parts.ts'
import { persistenceOf } from '../parts/persistent.ts'

/** The name of an instance's class, for messages and for order. */
export function classNameOf(instance: object): string {
  const name: unknown = (Object.getPrototypeOf(instance) as object | null)?.constructor?.name
  return typeof name === 'string' ? name : ''
}

/** The key of the method that Node's `inspect`, and the test runners that follow it, print an object with. */
export const inspectKey: unique symbol = Symbol.for('nodejs.util.inspect.custom')

/** A value as text, in full. A part that contains itself, or lies very deep, is shown as an ellipsis. */
export function print(value: unknown): string {
  return printPart(value, [], { parts: 100_000 })
}

/** A value as text short enough for an error message. */
export function describe(value: unknown): string {
  const text = printPart(value, [], { parts: 40 })
  return text.length > 120 ? text.slice(0, 119) + '…' : text
}

function printPart(value: unknown, ancestors: object[], budget: { parts: number }): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return `[function ${value.name}]`
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value)
  const kind = kindOf(value)
  if (kind === 'atom') return printAtom(value)
  if (!isContainer(kind)) return printInstance(value)
  if (ancestors.includes(value) || ancestors.length > 1000) return '…'

  ancestors.push(value)
  const parts = partsOf(value, kind)
  const texts: string[] = []
  while (texts.length < parts.length && budget.parts > 0) {
    budget.parts--
    texts.push(printPart(parts[texts.length], ancestors, budget))
  }
  ancestors.pop()
  const list = (items: string[]): string => (texts.length < parts.length ? [...items, '…'] : items).join(', ')

  if (kind === 'array') return `[${list(texts)}]`
  if (kind === 'set') return `Set {${list(texts)}}`
  if (kind === 'map') {
    const entries = pairUp(texts).map((pair) => pair.join(' => '))
    return `${persistenceOf(value)?.name ?? 'Map'} {${list(entries)}}`
  }
  const keys = keysOf(value, kind).map(printKey)
  if (kind === 'object') return `{${list(texts.map((text, index) => `${keys[index]}: ${text}`))}}`
  return `${shapeOf(value).name}(${list(texts.map((text, index) => `${keys[index]}=${text}`))})`
}

function printKey(key: PropertyKey): string {
  if (typeof key !== 'string') return `[${String(key)}]`
  return /^[\w$]+$/.test(key) ? key : JSON.stringify(key)
}

function printAtom(atom: object): string {
  const tag = tagOf(atom)
  if (tag === 'Date') return `Date(${(atom as Date).toJSON() ?? 'invalid'})`
  if (!isBinary(tag)) return `${tag}(${(atom as { toString(): string }).toString()})`
  return `${tag}(${('join' in atom ? (atom as Uint8Array) : (contentOf(atom) as Uint8Array)).join(', ')})`
}

function printInstance(instance: { toString?: () => string }): string {
  const hasOwnText =
    typeof instance.toString === 'function' && instance.toString !== Object.prototype.toString
  return hasOwnText ? instance.toString!() : `[${classNameOf(instance) || 'object'}]`
}
