/** What our figure should be beside one other contender's. */
export interface Target {
  readonly peer: string
  readonly label: string
  /** `ratio` is the peer's figure divided by ours. */
  isMet(ratio: number): boolean
}

export function faster(times: number, peer: string): Target {
  return { peer, label: `${times}× faster`, isMet: (ratio) => ratio >= times }
}

export function within(times: number, peer: string): Target {
  return { peer, label: `within ${times}×`, isMet: (ratio) => ratio >= 1 / times }
}

export function noSlower(peer: string): Target {
  return { peer, label: 'no slower', isMet: (ratio) => ratio >= 1 }
}

export function ahead(peer: string): Target {
  return { peer, label: 'ahead', isMet: (ratio) => ratio > 1 }
}
