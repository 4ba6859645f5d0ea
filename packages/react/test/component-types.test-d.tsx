// Checked by `tsc`, and never run.
import { memoByValue, useStableSelector } from '@selfsame/react'
import {
  Component,
  type ComponentProps,
  type FC,
  type NamedExoticComponent,
  type ReactNode,
  createElement,
  forwardRef,
} from 'react'
import { expectTypeOf } from 'vitest'
import { create } from 'zustand'

type Named = { name: string }

// A generic component keeps its type parameter.
const List = memoByValue(<T,>({ items, show }: { items: T[]; show: (item: T) => ReactNode }) =>
  items.map(show),
)
List.displayName = 'List'
export const lists = [
  <List items={[1, 2]} show={(item) => item.toFixed()} />,
  <List<string> items={[]} show={(item) => item.toUpperCase()} />,
  // @ts-expect-error the items are numbers
  <List items={[1, 2]} show={(item: string) => item} />,
]

function Names<T extends Named>({ rows }: { rows: T[] }): ReactNode {
  return rows.map((row) => row.name)
}
const MemoNames = memoByValue(Names)
export const names = <MemoNames<Named & { id: number }> rows={[{ id: 1, name: 'Ann' }]} />
export const asNamed: NamedExoticComponent<{ rows: Named[] }> = MemoNames
export const element = createElement(MemoNames, { rows: [] })

// Any other component gives exactly what `React.memo` gives.
const Plain = ({ name }: Named): ReactNode => name
const Typed: FC<Named> = Plain
class Classy extends Component<Named> {}
function WithStatic({ name }: Named): ReactNode {
  return name
}
WithStatic.extra = 1
expectTypeOf(memoByValue(Plain)).toEqualTypeOf<NamedExoticComponent<Named>>()
expectTypeOf(memoByValue(Typed)).toEqualTypeOf<NamedExoticComponent<Named>>()
expectTypeOf(memoByValue(Classy)).toEqualTypeOf<NamedExoticComponent<Named>>()
expectTypeOf(memoByValue(WithStatic)).toEqualTypeOf<NamedExoticComponent<Named>>()
expectTypeOf(memoByValue(() => null)).toEqualTypeOf<NamedExoticComponent<object>>()
expectTypeOf(memoByValue<Named>(({ name }) => name)).toEqualTypeOf<NamedExoticComponent<Named>>()
export const contextual: FC<Named> = memoByValue(({ name }) => name.toUpperCase())
const Input = forwardRef<HTMLInputElement, Named>(({ name }, ref) => <input ref={ref} name={name} />)
expectTypeOf(memoByValue(Input)).toEqualTypeOf<NamedExoticComponent<ComponentProps<typeof Input>>>()
export const wrap = <P extends object>(Inner: FC<P>): NamedExoticComponent<P> => memoByValue(Inner)
export function withProps<P extends object>(Inner: FC<P>, props: P): ReactNode {
  const Memo = memoByValue(Inner)
  return <Memo {...props} />
}

// The state's type comes from the store's hook.
const useScores = create(() => ({ scores: [3] }))
expectTypeOf(useScores(useStableSelector((state) => ({ all: state.scores })))).toEqualTypeOf<{
  all: number[]
}>()
