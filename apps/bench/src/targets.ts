/** A bound on a peer's figure divided by ours. */
export interface Bound {
  readonly label: string
  isMet(ratio: number): boolean
}

/** A floor must be met; an aim is where tuning heads. With several peers, the best of them counts. */
export interface Target {
  readonly kind: 'floor' | 'aim'
  readonly bound: Bound
  readonly peers: readonly string[]
}

export function faster(times: number): Bound {
  return { label: `${times}× faster`, isMet: (ratio) => ratio >= times }
}

export function within(times: number): Bound {
  return { label: `within ${times}×`, isMet: (ratio) => ratio >= 1 / times }
}

/** For two sizes that should cost the same, where it is a fault for either to be the slow one. */
export function withinEitherWay(times: number): Bound {
  return { label: `within ${times}× either way`, isMet: (ratio) => ratio >= 1 / times && ratio <= times }
}

export const noSlower: Bound = { label: 'no slower', isMet: (ratio) => ratio >= 1 }

export const ahead: Bound = { label: 'ahead', isMet: (ratio) => ratio > 1 }

export function floor(bound: Bound, ...peers: string[]): Target {
  return { kind: 'floor', bound, peers }
}

export function aim(bound: Bound, ...peers: string[]): Target {
  return { kind: 'aim', bound, peers }
}
