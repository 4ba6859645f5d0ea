import { draftBehind } from './draft.ts'

// The language's array methods work on a draft's proxy as they are. But those that move items would read, and so
// draft, every one of them, and those that visit items would turn each position into a string and back.
// Those that search would not know an item's draft for that item.

/** What these methods need of an array's draft. */
export interface DraftedList {
  readonly visible: object
  /** What the draft holds now. It stays the same array, and must be changed only through the draft. */
  items(): readonly unknown[]
  /** What the recipe sees at a position. */
  itemAt(position: number): unknown
  /** Where `searchIn` finds an item, which may be given as its draft or as the object that it is a draft of. */
  search(value: unknown, searchIn: (items: readonly unknown[], sought: unknown) => number): number
  /** `splice`, given a position within the list. */
  replaceItems(start: number, count: number, values: readonly unknown[]): unknown[]
  reverseItems(): void
}

type Method = (this: unknown, ...args: unknown[]) => unknown
type Callback = (this: unknown, item: unknown, position: number, list: object) => unknown

const natives = Array.prototype as unknown as Record<string, Method>

function append(list: DraftedList, start: number, values: readonly unknown[]): number {
  list.replaceItems(start, 0, values)
  return list.items().length
}

function splice(list: DraftedList, args: unknown[]): unknown[] {
  const { length } = list.items()
  const given = Math.trunc(args[0] as number) || 0
  const start = given < 0 ? Math.max(length + given, 0) : Math.min(given, length)
  const count = args.length === 1 ? length : (args[1] as number)
  return list.replaceItems(start, count, args.slice(2))
}

function reverse(list: DraftedList): object {
  list.reverseItems()
  return list.visible
}

/** Runs the native method `name` over the list, and gives `accept` each item that the callback says yes to. */
function visit(name: string, list: DraftedList, args: unknown[], accept?: (item: unknown) => void): unknown {
  const [callback, thisArg] = args as [Callback, unknown]
  if (typeof callback !== 'function') return natives[name].call([], callback)
  return natives[name].call(list.items(), (_: unknown, position: number) => {
    const item = list.itemAt(position)
    const answer = callback.call(thisArg, item, position, list.visible)
    if (accept && answer) accept(item)
    return answer
  })
}

/** The items that the callback says yes to, for as long as the native method `name` goes on. */
function pick(name: string, list: DraftedList, args: unknown[]): unknown[] {
  const picked: unknown[] = []
  visit(name, list, args, (item) => picked.push(item))
  return picked
}

function search(name: string, list: DraftedList, args: unknown[]): number {
  return list.search(
    args[0],
    (items, sought) => natives[name].call(items, sought, ...args.slice(1)) as number,
  )
}

function includes(list: DraftedList, args: unknown[]): unknown {
  // Only `includes` finds `NaN`.
  return Number.isNaN(args[0])
    ? natives.includes.apply(list.items(), args)
    : search('indexOf', list, args) >= 0
}

const IMPLEMENTATIONS: Record<string, (list: DraftedList, args: unknown[]) => unknown> = {
  push: (list, values) => append(list, list.items().length, values),
  unshift: (list, values) => append(list, 0, values),
  pop: (list) => splice(list, [-1])[0],
  shift: (list) => splice(list, [0, 1])[0],
  splice,
  reverse,
  indexOf: (list, args) => search('indexOf', list, args),
  lastIndexOf: (list, args) => search('lastIndexOf', list, args),
  includes,
  find: (list, args) => pick('findIndex', list, args)[0],
  filter: (list, args) => pick('forEach', list, args),
  findIndex: (list, args) => visit('findIndex', list, args),
  forEach: (list, args) => visit('forEach', list, args),
  map: (list, args) => visit('map', list, args),
  some: (list, args) => visit('some', list, args),
}

function methodNamed(name: string): Method {
  return function (...args) {
    const draft = Array.isArray(this) ? draftBehind(this) : undefined
    if (!draft) return natives[name].apply(this, args)
    draft.session.checkReadable()
    return IMPLEMENTATIONS[name](draft as unknown as DraftedList, args)
  }
}

/** The methods that an array's draft has in place of the language's. */
export const ARRAY_METHODS: ReadonlyMap<PropertyKey, Method> = new Map(
  Object.keys(IMPLEMENTATIONS).map((name) => [name, methodNamed(name)]),
)
