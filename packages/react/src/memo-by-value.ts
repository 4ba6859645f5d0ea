'use client'

import type { Dictionary } from '@selfsame/core/internal'
import { identical } from '@selfsame/equality/internal'
import { type ComponentType, type NamedExoticComponent, memo } from 'react'
import { isRef } from './refs.ts'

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
): NamedExoticComponent<Props> {
  return memo(Component, (previous, next) =>
    sameProps(previous as Dictionary, next as Dictionary),
  ) as NamedExoticComponent<Props>
}

function sameProps(previous: Dictionary, next: Dictionary): boolean {
  const names = Object.keys(next)
  return (
    names.length === Object.keys(previous).length &&
    names.every((name) => Object.hasOwn(previous, name) && identical(previous[name], next[name], isRef))
  )
}
