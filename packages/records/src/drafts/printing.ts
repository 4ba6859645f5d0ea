import { inspectKey } from '@selfsame/core/internal/checks'
import { draftBehind } from './draft.ts'

/** What Node prints for a draft. */
export function printable(this: object): unknown {
  const draft = draftBehind(this)
  // With `showProxy`, as in the REPL, Node prints the proxy's target, and then its handler, which is the draft.
  if (!draft) return 'draft'
  return draft.session.phase === 'open' ? draft.contents : '[closed draft]'
}

// The language makes a proxy report a frozen target's own values, so a base cannot be the target, and a copy for each
// draft would slow every read. All drafts share these. A browser's console previews the target and runs no trap, so
// they say where to look.
export const OBJECT_TARGET: object = {
  draft: 'open [[Handler]].contents, or log freeze(draft)',
  [inspectKey]: printable,
}
export const ARRAY_TARGET: object = /* @__PURE__ */ Object.assign([], OBJECT_TARGET)
