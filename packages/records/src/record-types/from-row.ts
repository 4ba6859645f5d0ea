import { ValueError } from '@selfsame/core'
import { addTo, checkIterable, describe, invalidArgument } from '@selfsame/core/internal'
import { type Definition, positionOf } from './definition.ts'

/** A constructor's input from cells in the declared order. */
export function inputFromCells({ name, fields }: Definition, cells: readonly unknown[]): object {
  if (cells.length > fields.length) {
    throw new ValueError(
      'unknown-field',
      `${name} has ${fields.length} fields, but got ${cells.length} values`,
      {
        advice: `Its fields are: ${fields.join(', ')}.`,
      },
    )
  }
  return Object.fromEntries(cells.map((cell, position) => [fields[position], cell]))
}

/** A constructor's input from a row, and the header that names its columns. */
export function inputFromRow(
  definition: Definition,
  row: Iterable<unknown>,
  header?: Iterable<string>,
): object {
  const cells = listOf(`${definition.name}.fromRow's row`, row)
  if (header === undefined) return inputFromCells(definition, cells)
  const names = listOf(`${definition.name}.fromRow's header`, header).map((title) =>
    fieldFor(definition, title),
  )
  const repeated = names.find((name, column) => names.indexOf(name) !== column)
  if (repeated !== undefined) {
    throw new ValueError(
      'duplicate-field',
      `Two columns name ${definition.name}'s field ${describe(repeated)}`,
      {
        advice: 'Rename or remove one of them.',
      },
    )
  }
  if (cells.length > names.length) {
    const problem = `A row of ${definition.name} has ${cells.length} cells, but its header has ${names.length}`
    throw new ValueError('unknown-field', problem, { path: [names.length], advice: 'Name every column.' })
  }
  return Object.fromEntries(cells.map((cell, column) => [names[column], cell]))
}

function listOf(subject: string, items: Iterable<unknown>): unknown[] {
  // A string is iterable, but a line of text taken letter by letter is never what was meant.
  if (typeof items === 'string') throw invalidArgument(subject, 'a list, split into cells', items)
  checkIterable(subject, items)
  return [...items]
}

// `trim` removes a byte-order mark and no-break spaces too.
function tidy(name: string): string {
  return name.trim().normalize()
}

function fold(name: string): string {
  return tidy(name).toLowerCase().replaceAll(/\s+/g, ' ')
}

// For each type, its fields under each loosened spelling. Every row of a file asks about the same titles.
const spellings = new WeakMap<Definition, Map<string, string[]>[]>()
const LOOSENINGS = [tidy, fold]

function spellingsOf(definition: Definition): Map<string, string[]>[] {
  if (!spellings.has(definition)) {
    const tables = LOOSENINGS.map((loosen) => {
      const table = new Map<string, string[]>()
      for (const field of definition.fields) addTo(table, loosen(field), field)
      return table
    })
    spellings.set(definition, tables)
  }
  return spellings.get(definition)!
}

/** The field that a column's title names: exactly, else but for space, else but for case too. */
function fieldFor(definition: Definition, title: unknown): string {
  if (typeof title !== 'string' && typeof title !== 'number') {
    throw invalidArgument(`A column's title for ${definition.name}`, 'a string', title)
  }
  const text = String(title)
  if (definition.positions.has(text)) return text
  for (const [level, table] of spellingsOf(definition).entries()) {
    const matches = table.get(LOOSENINGS[level](text)) ?? []
    if (matches.length === 1) return matches[0]
    if (matches.length > 1) {
      const candidates = matches.map(describe).join(' or ')
      const problem = `The column ${describe(text)} is ambiguous: it could be ${definition.name}'s ${candidates}`
      throw new ValueError('duplicate-field', problem, { advice: 'Spell it exactly as the field is.' })
    }
  }
  return definition.fields[positionOf(definition, text)]
}
