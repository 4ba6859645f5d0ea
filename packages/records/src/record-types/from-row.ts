import { ValueError } from '@selfsame/core'
import { checkIterable, checkOptions, describe, invalidArgument } from '@selfsame/core/internal/checks'
import { addTo } from '@selfsame/core/internal/parts'
import { type Column, type Definition, unknownField } from './definition.ts'

/** The options of `fromRow`. */
export interface RowOptions {
  /**
   * Skips the columns that name no field, and the cells past the last column, which are otherwise an `unknown-field`
   * error. A header that names no field at all is still refused.
   */
  readonly ignoreExtra?: boolean | undefined
  /** Takes a cell that is empty, or only space, as left out, so that the field's default applies. */
  readonly blankAsMissing?: boolean | undefined
}

/** A constructor's input from cells in the declared order. */
export function inputFromCells(definition: Definition, cells: readonly unknown[]): object {
  checkCount(definition, cells)
  return Object.fromEntries(cells.map((cell, position) => [definition.fields[position], cell]))
}

function checkCount({ name, fields }: Definition, cells: readonly unknown[]): void {
  if (cells.length <= fields.length) return
  throw new ValueError(
    'unknown-field',
    `${name} has ${fields.length} fields, but got ${cells.length} values`,
    {
      advice: `Its fields are: ${fields.join(', ')}.`,
    },
  )
}

/** The record that `make` gives for a row, and the header that names its columns. */
export function recordFromRow<R>(
  definition: Definition,
  make: (input: object) => R,
  row: Iterable<unknown>,
  header: Iterable<string> | undefined,
  options: RowOptions = {},
): R {
  const subject = `${definition.name}.fromRow`
  checkOptions(subject, options, ['ignoreExtra', 'blankAsMissing'])
  const { ignoreExtra = false, blankAsMissing = false } = options
  const cells = listOf(`${subject}'s row`, row)
  const names =
    header === undefined
      ? definition.fields
      : fieldsFor(definition, listOf(`${subject}'s header`, header), ignoreExtra)
  if (cells.length > names.length && !ignoreExtra) {
    if (header === undefined) checkCount(definition, cells)
    const problem = `A row of ${definition.name} has ${cells.length} cells, but its header has ${names.length}`
    throw new ValueError('unknown-field', problem, { path: [names.length], advice: 'Name every column.' })
  }
  const entries: [string, unknown][] = []
  const blanks: unknown[] = []
  cells.forEach((cell, column) => {
    const name = names[column]
    if (name === undefined) return
    if (blankAsMissing && typeof cell === 'string' && !cell.trim()) blanks.push(name)
    else entries.push([name, cell])
  })
  try {
    return make(Object.fromEntries(entries))
  } catch (error) {
    const isMissing = error instanceof ValueError && error.code === 'missing-field'
    throw isMissing && blanks.includes(error.path[0]) ? blankCell(definition, error.path[0]) : error
  }
}

function blankCell(definition: Definition, field: PropertyKey): ValueError {
  return new ValueError('missing-field', `${definition.name}'s cell for ${describe(field)} is blank`, {
    path: [field],
    advice: 'Fill it in, or declare a default.',
  })
}

/** The field that each column fills, or `undefined` for one that is ignored. */
function fieldsFor(definition: Definition, titles: unknown[], ignoreExtra: boolean): (string | undefined)[] {
  const filled = new Set<string>()
  const names = titles.map((title) => {
    if (typeof title !== 'string' && typeof title !== 'number') {
      throw invalidArgument(`A column's title for ${definition.name}`, 'a string', title)
    }
    const text = String(title)
    let name = fieldFor(definition, text)
    if (name === undefined || filled.has(name)) {
      // A title that `rename` has replaced fills the next field that was declared with it.
      const isNext = (column: Column): boolean => column.title === text && !filled.has(column.name)
      name = definition.columns.find(isNext)?.name ?? name
    }
    if (name === undefined) {
      if (ignoreExtra) return undefined
      throw unknownField(definition, text)
    }
    if (filled.has(name)) {
      const problem = `Two columns name ${definition.name}'s field ${describe(name)}`
      throw new ValueError('duplicate-field', problem, { advice: 'Rename or remove one of them.' })
    }
    filled.add(name)
    return name
  })
  if (filled.size || !titles.length) return names
  // Were every column ignored, a file with another separator would pass for rows of defaults.
  throw new ValueError(
    'unknown-field',
    `No column of ${describe(titles)} names a field of ${definition.name}`,
    {
      advice: `Check the separator, and that this row is the header. The fields are: ${definition.fields.join(', ')}.`,
    },
  )
}

function listOf(subject: string, items: Iterable<unknown>): unknown[] {
  // A string is iterable, but a line of text taken letter by letter is never what was meant.
  if (typeof items === 'string') throw invalidArgument(subject, 'a list, split into cells', items)
  checkIterable(subject, items)
  return Array.from(items)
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
function fieldFor(definition: Definition, text: string): string | undefined {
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
  return undefined
}
