'use client'

import type { Dictionary } from '@selfsame/core/internal/kinds'
import { identical } from '@selfsame/equality/internal'
import { type ComponentType, type NamedExoticComponent, memo } from 'react'
import type { IsGeneric, PropsOf } from './generic-components.ts'
import { isRef } from './refs.ts'

/** Like `React.memo`, but props count by value. A generic component keeps its type parameters. */
export function memoByValue<Given>(
  Component: Given & (IsGeneric<Given> extends true ? unknown : never),
): Given & NamedExoticComponent<PropsOf<Given>>
/**
 * Like `React.memo`, but props count by value. Functions, elements and refs still count by reference, so the
 * component never keeps a stale callback or child.
 *
 * @example
 * ```tsx
 * const Tags = memoByValue(({ tags }: { tags: string[] }) => <p>{tags.join()}</p>)
 * ```
 */
export function memoByValue<Props extends object>(
  Component: ComponentType<Props>,
): NamedExoticComponent<Props>
export function memoByValue(Component: ComponentType<Dictionary>): unknown {
  return memo(Component, sameProps)
}

function sameProps(previous: Dictionary, next: Dictionary): boolean {
  const names = Object.keys(next)
  return (
    names.length === Object.keys(previous).length &&
    names.every((name) => Object.hasOwn(previous, name) && identical(previous[name], next[name], isRef))
  )
}
