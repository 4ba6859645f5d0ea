/**
 * `value`, shared with what the component shows, and then with what it last rendered: React may run a component
 * several times before it commits, and those runs must agree too. A run that is discarded does no harm, since
 * whatever `share` is given, its result is indistinguishable from `value`.
 */
export function shareAcrossRenders<T>(
  share: (previous: unknown, next: T) => T,
  shown: unknown,
  rendered: { current: unknown },
  value: T,
): T {
  let stable = share(shown, value)
  if (stable !== shown && rendered.current !== shown) stable = share(rendered.current, stable)
  rendered.current = stable
  return stable
}
