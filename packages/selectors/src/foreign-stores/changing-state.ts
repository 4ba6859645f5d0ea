// Selectors trust that state which changes gets a new reference. These are the two kinds for which that is untrue.
import { showsDraft } from '@selfsame/core/internal/kinds'
import { sharedState } from '../shared-state.ts'

/** Whether `value` is Vue's reactive proxy, as Pinia's state is. */
export function isLive(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !!(value as { __v_raw?: unknown }).__v_raw
}

/** The states and inputs that showed no draft. All the selectors of a store meet the same ones. */
const settled = new WeakSet<object>()

const running = /* @__PURE__ */ sharedState('selectors', { isReadingDraft: false })

/** Whether a selector that was given a draft is running. */
export function isInsideDraft(): boolean {
  return running.isReadingDraft
}

/** Whether a state, or an input selector's result, is a draft or wraps one, as `{ todos: draft }` does. */
export function wrapsDraft(input: unknown): boolean {
  if (typeof input !== 'object' || !input || settled.has(input) || isLive(input)) return false
  if (showsDraft(input)) return true
  settled.add(input)
  return false
}

/**
 * Runs a selector on a draft. The selectors that it calls cache nothing either: what a recipe has just assigned
 * is no draft, but may yet be edited.
 */
export function withoutCaching<T>(select: () => T): T {
  const wasReadingDraft = running.isReadingDraft
  running.isReadingDraft = true
  try {
    return select()
  } finally {
    running.isReadingDraft = wasReadingDraft
  }
}
