import { classNameOf, isThenable } from '@selfsame/core/internal/checks'
import type { Dictionary } from '@selfsame/core/internal/kinds'

// Calling `then` on a promise only watches it. On a query of Drizzle, Mongoose, Knex or Prisma it runs the query,
// each time. So the cache never calls it on such a result. It hands out a stand-in, whose first `then` does.

type Method = (...args: unknown[]) => unknown

/** Whether `thenable` is the language's own promise, of any realm. A subclass with its own `then` may be lazy. */
export function isPromise(thenable: PromiseLike<unknown>): boolean {
  if (thenable.then === Promise.prototype.then) return true
  return classNameOf(thenable) === 'Promise' && !Object.hasOwn(thenable, 'then')
}

/**
 * A stand-in for `thenable` that runs it once, when first awaited, and gives that run to `onStart`. Other methods
 * go to `thenable`. One that edits it or runs it another way, as `limit` and `exec` do, calls `onSpoil`.
 */
export function runOnce(
  thenable: PromiseLike<unknown>,
  onStart: (run: Promise<unknown>) => void,
  onSpoil: () => void,
): unknown {
  let run: Promise<unknown> | undefined

  function callMethod(name: string | symbol, method: Method, args: unknown[]): unknown {
    if (name === 'then' || name === 'catch' || name === 'finally') {
      if (!run) {
        run = new Promise((resolve, reject) => void thenable.then(resolve, reject))
        onStart(run)
      }
      return (run[name] as Method)(...args)
    }
    const result = method.apply(thenable, args)
    if (result === thenable) run = undefined
    if (isThenable(result)) onSpoil()
    return result
  }

  // A proxy may not answer for its target's frozen properties, but may for inherited ones.
  return new Proxy(Object.isFrozen(thenable) ? (Object.create(thenable) as object) : thenable, {
    get(_, name) {
      const member = (thenable as unknown as Dictionary)[name]
      if (typeof member !== 'function' || name === 'constructor') return member
      return new Proxy(member as Method, { apply: (method, _this, args) => callMethod(name, method, args) })
    },
  })
}
