import { kindOf } from '@selfsame/core/internal/kinds'
import { equals } from '@selfsame/equality'
import { MISSING } from '@selfsame/patch/internal'
import { partAt } from '../parts.ts'
import { withPart, withoutPart } from '../store/paths.ts'
import { type Span, revertedTogether } from './span.ts'

export type Path = readonly unknown[]

/** A change at one path of a store's state. */
export interface PathSpan extends Span {
  readonly path: Path
}

/**
 * What differs at these paths, in spans of which none lies inside another. If anything does, the other paths follow,
 * unchanged, since an ignored write may yet take an item there.
 */
export function spansBetween(before: unknown, after: unknown, paths: readonly Path[]): PathSpan[] {
  let spans: PathSpan[] = []
  for (const path of paths) {
    if (!differsAt(before, after, path)) continue
    const span = spanAt(before, after, path)
    if (!spans.length) spans = [span]
    else if (!spans.some((other) => startsWith(span.path, other.path))) {
      spans = spans.filter((other) => !startsWith(other.path, span.path)).concat(span)
    }
  }
  if (!spans.length || paths.length === 1) return spans
  const rest = paths.filter(
    (path) => !spans.some((span) => startsWith(path, span.path) || startsWith(span.path, path)),
  )
  return spans.concat(
    rest.map((path) => {
      const part = path.reduce(partOrMissing, after)
      return { path, before: part, after: part }
    }),
  )
}

/**
 * The change at `path`. If it took away or brought the place itself, as by setting a parent to `null` or by
 * shortening a list, that is a change to the parent.
 */
function spanAt(before: unknown, after: unknown, path: Path): PathSpan {
  let depth = 0
  while (depth < path.length && hasPlace(before, path[depth]) && hasPlace(after, path[depth])) {
    before = partOrMissing(before, path[depth])
    after = partOrMissing(after, path[depth])
    depth++
  }
  return { path: depth < path.length ? path.slice(0, depth) : path, before, after }
}

/** `state`, without the spans' changes. Where a place has since been taken away, there is nothing to take back. */
export function revertedAt(state: unknown, spans: readonly PathSpan[]): unknown {
  const presents = spans.map(({ path }) => path.reduce(partOrMissing, state))
  revertedTogether(spans, presents).forEach((part, at) => {
    const { path } = spans[at]
    if (Object.is(part, presents[at])) return
    if (path.length && !hasPlace(path.slice(0, -1).reduce(partOrMissing, state), path.at(-1))) return
    state = part === MISSING ? withoutPart(state, path) : withPart(state, path, part)
  })
  return state
}

export function differsAt(before: unknown, after: unknown, path: Path): boolean {
  return !Object.is(path.reduce(partOrMissing, before), path.reduce(partOrMissing, after))
}

export function startsWith(path: Path, prefix: Path): boolean {
  return equals(path.slice(0, prefix.length), prefix)
}

function hasPlace(parent: unknown, key: unknown): boolean {
  const kind = kindOf(parent)
  if (kind === 'array') return Object.hasOwn(parent as object, key as PropertyKey)
  return kind === 'object' || kind === 'record' || kind === 'map'
}

function partOrMissing(parent: unknown, key: unknown): unknown {
  const part = partAt(parent, key)
  if (part !== undefined) return part
  const kind = kindOf(parent)
  if (kind === 'primitive') return MISSING
  const exists =
    kind === 'map'
      ? (parent as Map<unknown, unknown>).has(key)
      : Object.hasOwn(parent as object, key as PropertyKey)
  return exists ? undefined : MISSING
}
