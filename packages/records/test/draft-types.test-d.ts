import { type Frozen, type Recipe, produce } from '@selfsame/records'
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
