import type { Dictionary } from '@selfsame/core/internal/kinds'
import type { Definition } from './definition.ts'

/** Lets `record[0]` stand for the first field, and so on. A field that is itself named like a position wins. */
export function definePositions(prototype: object, { fields, positions }: Definition): void {
  fields.forEach((name, position) => {
    // A plain property hides the accessor of a type that this one extends, so that the field can be assigned.
    const descriptor = positions.has(String(position)) ? { writable: true } : aliasOf(name)
    Object.defineProperty(prototype, position, descriptor)
  })
}

function aliasOf(name: string): PropertyDescriptor {
  return {
    get(this: Dictionary): unknown {
      return this[name]
    },
    set(this: Dictionary, value: unknown): void {
      this[name] = value
    },
  }
}
