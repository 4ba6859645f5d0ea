import { type Freezable, type Frozen, type Recipe, type SortedMap, produce } from '@selfsame/records'
import { nothing } from 'immer'
import { expectTypeOf } from 'vitest'

interface Form {
  tags: string[]
}

declare function setForm(next: Form | ((previous: Form) => Form)): void

setForm(produce((draft) => void draft.tags.push('a')))
// @ts-expect-error The draft is typed from where the function goes.
setForm(produce((draft) => void draft.tags.push(1)))

const addTag = produce((draft: Form, tag: string) => void draft.tags.push(tag))
expectTypeOf(addTag({ tags: [] }, 'a').tags).toEqualTypeOf<string[]>()

declare const form: Form
declare const maybe: Form | undefined
declare const recipe: Recipe<Form>
expectTypeOf(produce(form, recipe)).toEqualTypeOf<Frozen<Form>>()
produce<Form | undefined>(maybe, () => nothing)
// @ts-expect-error A form cannot be undefined.
produce(form, () => nothing)

declare const sorted: { map: SortedMap<number, Form> }
produce(sorted, (draft) => {
  draft.map.at(draft.map.indexOf(1))?.[1].tags.push('a')
  for (const [, value] of draft.map.range(1, 2)) value.tags.push('a')
  draft.map = draft.map.set(1, form).with(2, form).without(1)
})

type Folder = number | SortedMap<string, Folder>
declare const folder: Frozen<Folder>
produce<Folder>(1, () => folder)
expectTypeOf<Freezable<SortedMap<number, string[]>>>().toEqualTypeOf<SortedMap<number, readonly string[]>>()
