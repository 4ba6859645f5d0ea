import { ValueError } from '@selfsame/core'
import { type Dictionary, type Kind, kindOf } from '@selfsame/core/internal/kinds'
import { type Outcome, runRecipe } from '@selfsame/records/internal'
import { partAt } from '../parts.ts'

type Path = readonly unknown[]

/** A store's state, or a part of it, after a recipe. */
export function updateState(state: unknown, recipe: (draft: unknown) => unknown, exact?: unknown): Outcome {
  return runRecipe(state, recipe, { exact })
}

/** `state` after putting `value` at a path, of at least one key. With `isExact`, it is frozen and kept as it is. */
export function writeAt(state: unknown, path: Path, value: unknown, isExact: boolean): Outcome {
  return editParent(state, path, isExact ? value : undefined, (parent, kind, key) => {
    if (kind === 'map') (parent as Map<unknown, unknown>).set(key, value)
    else if (hasProperties(kind)) (parent as Dictionary)[key] = value
    else throw unreachable(parent, path)
  })
}

/** `state` after removing what is at a path, of at least one key. A list's later items move up. */
export function deleteAt(state: unknown, path: Path): Outcome {
  return editParent(state, path, undefined, (parent, kind, key) => {
    if (kind === 'map') (parent as Map<unknown, unknown>).delete(key)
    else if (kind === 'array' && Number.isInteger(Number(String(key)))) {
      if (Object.hasOwn(parent as object, key)) (parent as unknown[]).splice(Number(key), 1)
    } else if (hasProperties(kind)) delete (parent as Dictionary)[key]
    else if (kind !== 'primitive') throw unreachable(parent, path)
  })
}

/** Runs `edit` on the draft of what holds the last key of a path. */
function editParent(
  state: unknown,
  path: Path,
  exact: unknown,
  edit: (parent: unknown, kind: Kind, key: PropertyKey) => void,
): Outcome {
  const recipe = (draft: unknown): void => {
    // The kinds are read from the state, since each question to a draft goes through its proxy.
    let part = state
    for (let depth = 0; depth < path.length - 1; depth++) {
      const key = path[depth]
      const isProperty = hasProperties(kindOf(part))
      part = partAt(part, key)
      draft = isProperty && part ? (draft as Dictionary)[key as PropertyKey] : partAt(draft, key)
    }
    edit(draft, kindOf(part), path.at(-1) as PropertyKey)
  }
  return updateState(state, recipe, exact)
}

/** A store's state with this very frozen part at a path. */
export function withPart(state: unknown, path: Path, part: unknown): unknown {
  if (!path.length) return part
  return writeAt(state, path, part, true).value
}

/** A store's state without what is at a path, of at least one key. */
export function withoutPart(state: unknown, path: Path): unknown {
  return deleteAt(state, path).value
}

function hasProperties(kind: Kind): boolean {
  return kind === 'object' || kind === 'array' || kind === 'record'
}

function unreachable(parent: unknown, path: Path): ValueError {
  const isMissing = kindOf(parent) === 'primitive'
  const found = isMissing ? String(parent) : 'a value that has no parts to set'
  return new ValueError('missing-key', `Cannot write into ${found}`, {
    path: path.map((step) => (kindOf(step) === 'primitive' ? (step as PropertyKey) : '…')),
    advice: isMissing ? 'Set its parent first.' : 'Use update() on its parent.',
  })
}
