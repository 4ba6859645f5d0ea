import { SETTLED, recognise, seal } from '@selfsame/core/internal/mark'
import { objectFrom } from '@selfsame/core/internal/parts'

export type Row = Readonly<Record<string, unknown>>

/** A frozen object of these very fields, which is `old` if that has them. `freeze` would copy the items of a list. */
export function rowOf(names: readonly string[], fields: readonly unknown[], old: Row | undefined): Row {
  if (old && names.every((name, at) => Object.is(old[name], fields[at]))) return old
  const flags = fields.reduce<number>((common, field) => common & recognise(field), SETTLED)
  return seal(objectFrom(names, fields) as Row, flags)
}
