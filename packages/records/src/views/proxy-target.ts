import { inspectKey } from '@selfsame/core/internal/checks'

/**
 * An empty target for a proxy that stands for `subject`. The language makes a proxy report a frozen target's
 * own values, so the subject itself cannot be the target. Node prints a proxy's target, so this one says
 * what to print instead.
 */
export function shellFor(subject: object, toPrint: () => unknown): object {
  const shell = (Array.isArray(subject) ? [] : {}) as { [inspectKey]?: unknown }
  shell[inspectKey] = toPrint
  return shell
}
