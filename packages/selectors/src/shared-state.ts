import { shared } from '@selfsame/core/internal/realm'

/** A module's state, in common with every other copy of Selfsame in the realm. Fields may be added, never changed. */
export function sharedState<State extends object>(name: string, initial: State): State {
  const states = shared as Record<string, State>
  states[name] ??= initial
  return states[name]
}
