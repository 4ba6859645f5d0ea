import { type Kind, isContainer, kindOf } from '@selfsame/core/internal/kinds'
import { recognise } from '@selfsame/core/internal/mark'
import { partsOf, persistenceOf } from '@selfsame/core/internal/parts'

/** So many parts are too few to be worth leaving any out. */
export const FEW = 100

/** The objects that a search has found, and whether it has looked everywhere. */
interface Findings {
  readonly found: ReadonlySet<unknown>
  readonly isComplete: boolean
}

/** Looks for very objects inside some others. It reads them at the first question, up to `most` objects. */
export class Search {
  readonly #roots: readonly object[]
  readonly #most: number
  #all: Findings | undefined
  #writable: Findings | undefined

  constructor(roots: readonly object[], most: number) {
    this.#roots = roots
    this.#most = most
  }

  /** Whether `value` is one of the roots or inside one, or `undefined` if it may be in what was not read. */
  finds(value: object): boolean | undefined {
    const { found, isComplete } =
      Object.isFrozen(value) || recognise(value) ? this.#allParts : this.#writableParts
    return found.has(value) || (isComplete ? false : undefined)
  }

  get #allParts(): Findings {
    this.#all ??= this.#read(() => true)
    return this.#all
  }

  get #writableParts(): Findings {
    this.#writable ??= this.#read((part) => !recognise(part))
    return this.#writable
  }

  #read(isWanted: (part: object) => boolean): Findings {
    const found = new Set(this.#roots.filter(isWanted))
    let isComplete = true
    for (const part of found) {
      const kind = kindOf(part)
      if (found.size > this.#most) return { found, isComplete: false }
      if (!isContainer(kind)) continue
      if (isTooLarge(part, kind, this.#most)) isComplete = false
      else addObjects(found, partsOf(part, kind), isWanted)
    }
    return { found, isComplete }
  }
}

/** A large persistent map is never read, since a change to one must not cost its size. */
function isTooLarge(container: object, kind: Kind, most: number): boolean {
  if (kind === 'array') return (container as unknown[]).length > most
  if (kind !== 'map' && kind !== 'set') return false
  return (container as Set<unknown>).size > (persistenceOf(container) ? FEW : most)
}

/** Adds to `found` those of `parts` that are objects, and wanted. */
export function addObjects(
  found: Set<object>,
  parts: readonly unknown[],
  isWanted?: (part: object) => boolean,
): void {
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]
    if (typeof part === 'object' && part !== null && (!isWanted || isWanted(part))) found.add(part)
  }
}
