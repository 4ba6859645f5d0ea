import { STABLE, recognise } from '@selfsame/core/internal/mark'
import { namedPartOf, persistenceOf } from '@selfsame/core/internal/parts'
import { type Comparing, same } from '../equals/equals.ts'

/** Large frozen values that have been found equal carry the same token. */
type Tokens = WeakMap<object, object>

const equalKeys: Tokens = new WeakMap()
const equalArguments: Tokens = new WeakMap()
const equalForms: Tokens = /* @__PURE__ */ new WeakMap()

/**
 * `equals` for a key that may be looked up again and again. It remembers which large frozen parts it has found
 * equal, so that a second copy of a frozen key is walked once, and then costs no more than the first.
 */
export function sameKey(stored: unknown, key: unknown): boolean {
  return stored === key || sameAndRemember(stored, key, { steps: 0, judge: judgeKeys }, equalKeys)
}

/**
 * `sameKey` for what a function is called with. The function can read an array's named properties, so they count
 * too. `refuses` is asked about each object in `given` that is not the stored one, and can rule out a match.
 */
export function sameArgument(stored: unknown, given: unknown, refuses?: (given: object) => boolean): boolean {
  if (stored === given) return true
  const walk: ComparingArguments = { steps: 0, judge: judgeArguments, refuses }
  return sameAndRemember(stored, given, walk, equalArguments)
}

/** `sameArgument` for a value that is handed out in place of another, and so must have the same sorts of map. */
export function sameForm(stored: unknown, given: unknown): boolean {
  return stored === given || sameAndRemember(stored, given, { steps: 0, judge: judgeForms }, equalForms)
}

interface ComparingArguments extends Comparing {
  readonly refuses?: ((given: object) => boolean) | undefined
}

function judgeKeys(left: object, right: object): true | undefined {
  return haveOneToken(left, right, equalKeys) || undefined
}

function judgeArguments(
  left: object,
  right: object,
  depth: number,
  walk: ComparingArguments,
): boolean | undefined {
  if (walk.refuses?.(right)) return false
  if (haveOneToken(left, right, equalArguments)) return true
  return judgeNamed(left, right, depth, walk)
}

function judgeForms(left: object, right: object, depth: number, walk: Comparing): boolean | undefined {
  if (persistenceOf(left)?.name !== persistenceOf(right)?.name) return false
  return haveOneToken(left, right, equalForms) || judgeNamed(left, right, depth, walk)
}

function judgeNamed(left: object, right: object, depth: number, walk: Comparing): false | undefined {
  if (!Array.isArray(left) || !Array.isArray(right)) return undefined
  return same(namedPartOf(left), namedPartOf(right), undefined, depth, walk) ? undefined : false
}

function haveOneToken(left: object, right: object, tokens: Tokens): boolean {
  const token = tokens.get(left)
  return token !== undefined && token === tokens.get(right)
}

function sameAndRemember(stored: unknown, given: unknown, walk: Comparing, tokens: Tokens): boolean {
  if (!same(stored, given, undefined, 0, walk)) return false
  walk.assumed?.forEach((right, left) => {
    if (right && recognise(left) & STABLE && recognise(right) & STABLE) {
      const token = tokens.get(left) ?? tokens.get(right) ?? {}
      tokens.set(left, token).set(right, token)
    }
  })
  return true
}
