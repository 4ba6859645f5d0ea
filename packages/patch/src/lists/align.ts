// Lines up two versions of a list. Only the stretch between their first difference and their last is looked into.
// There, items are paired by reference, then by key, then by value, and each round sees only what the last one left.
// The longest run of pairs that kept their order stays put, and the other pairs have moved. Last, what went from a
// gap in that run and what came into it are taken for edits, unless they have keys that say otherwise.

import { equals } from '@selfsame/equality'
import { type Identity, areDistinct, canonical } from './identity.ts'
import { longestRun } from './longest-run.ts'
import { pairEdited } from './pair-edited.ts'
import { pairSame } from './pair-same.ts'
import { changedStretch } from './stretch.ts'

/** How the changed stretch of a list came from the old one. Every position is counted from `start`. */
export interface Alignment {
  readonly start: number
  /** For each new item, where it was, or -1 if it was added. */
  readonly origins: Int32Array
  /** For each old item, where it is, or -1 if it was removed. */
  readonly targets: Int32Array
  /** 1 for each new item that was neither added nor moved. */
  readonly stays: Uint8Array
}

interface Pairing {
  readonly old: readonly unknown[]
  readonly next: readonly unknown[]
  readonly origins: Int32Array
  readonly targets: Int32Array
}

export function align(before: readonly unknown[], after: readonly unknown[], identity: Identity): Alignment {
  const { start, oldEnd, end } = changedStretch(before, after)
  const old = copyOf(before, start, oldEnd)
  const next = copyOf(after, start, end)
  const origins = pairSame(old, next)
  const targets = new Int32Array(old.length).fill(-1)
  for (let at = 0; at < origins.length; at++) if (origins[at] >= 0) targets[origins[at]] = at

  const pairing = { old, next, origins, targets }
  const [gone, come] = pairByKey(pairing, unpaired(targets), unpaired(origins), identity)
  // One item in the place of another is paired below in any case, so neither need be hashed.
  const isLone = old.length === 1 && next.length === 1
  if (!isLone) pairBy(pairing, gone, come, itemsAt(old, gone), itemsAt(next, come))
  const stays = longestRun(origins)
  pairInGaps(
    pairing,
    gone.filter((at) => targets[at] < 0),
    come.filter((at) => origins[at] < 0),
    stays,
  )
  return { start, origins, targets, stays }
}

/** Where the old list's item at `at` is in the new one, or -1. */
export function targetOf({ start, origins, targets }: Alignment, at: number): number {
  if (at < start) return at
  if (at >= start + targets.length) return at + origins.length - targets.length
  return targets[at - start] < 0 ? -1 : start + targets[at - start]
}

/** A plain copy of a stretch. V8 is slow to slice a frozen list, and to read one. */
function copyOf(list: readonly unknown[], start: number, end: number): unknown[] {
  if (8 * (end - start) > list.length) return Array.from(list).slice(start, end)
  const copy: unknown[] = []
  for (let at = start; at < end; at++) copy.push(list[at])
  return copy
}

function unpaired(partners: Int32Array): number[] {
  const positions: number[] = []
  for (let at = partners.indexOf(-1); at >= 0; at = partners.indexOf(-1, at + 1)) positions.push(at)
  return positions
}

function itemsAt(list: readonly unknown[], positions: readonly number[]): unknown[] {
  return positions.map((at) => list[at])
}

function pair({ origins, targets }: Pairing, from: number, to: number): void {
  origins[to] = from
  targets[from] = to
}

/** Pairs the items at these positions, where the values that stand for them are equal. */
function pairBy(pairing: Pairing, gone: number[], come: number[], old: unknown[], next: unknown[]): void {
  if (!gone.length || !come.length) return
  const first = canonical()
  pairSame(old.map(first), next.map(first)).forEach((origin, at) => {
    if (origin >= 0) pair(pairing, gone[origin], come[at])
  })
}

/** Pairs the items that have keys, and returns the positions of those that have none. */
function pairByKey(pairing: Pairing, gone: number[], come: number[], identity: Identity): number[][] {
  if (!gone.length || !come.length) return [[], []]
  if (areEditedInPlace(pairing, gone, come, identity)) {
    for (const at of gone) pair(pairing, at, at)
    return [[], []]
  }
  const old = splitByKey(pairing.old, gone, identity)
  const next = splitByKey(pairing.next, come, identity)
  pairBy(pairing, old.keyed, next.keyed, old.keys, next.keys)
  return [old.unkeyed, next.unkeyed]
}

/** The commonest change, which is told without checking that all the list's ids are distinct. */
function areEditedInPlace(pairing: Pairing, gone: number[], come: number[], identity: Identity): boolean {
  if (gone.length !== come.length || gone.some((at, index) => at !== come[index])) return false
  const keys = gone.map((at) => identity.likelyKeyOf(pairing.old[at]))
  const isKept = (at: number, index: number): boolean =>
    equals(keys[index], identity.likelyKeyOf(pairing.next[at]))
  return come.every(isKept) && areDistinct(keys)
}

function splitByKey(
  list: readonly unknown[],
  positions: number[],
  identity: Identity,
): { keys: unknown[]; keyed: number[]; unkeyed: number[] } {
  const keys: unknown[] = []
  const keyed: number[] = []
  const unkeyed: number[] = []
  for (const at of positions) {
    const key = identity.keyOf(list[at])
    if (key === undefined) unkeyed.push(at)
    else {
      keys.push(key)
      keyed.push(at)
    }
  }
  return { keys, keyed, unkeyed }
}

/** Pairs what went from each gap between the items that stay with what came into it. Those then stay too. */
function pairInGaps(pairing: Pairing, gone: number[], come: number[], stays: Uint8Array): void {
  let goneAt = 0
  for (let comeAt = 0; comeAt < come.length && goneAt < gone.length;) {
    const previous = stays.lastIndexOf(1, come[comeAt])
    const following = stays.indexOf(1, come[comeAt])
    const oldStart = previous < 0 ? 0 : pairing.origins[previous]
    const oldEnd = following < 0 ? Infinity : pairing.origins[following]
    const went: number[] = []
    const came: number[] = []
    for (; goneAt < gone.length && gone[goneAt] < oldEnd; goneAt++) {
      if (gone[goneAt] >= oldStart) went.push(gone[goneAt])
    }
    while (comeAt < come.length && (following < 0 || come[comeAt] < following)) came.push(come[comeAt++])
    for (const [from, to] of pairEdited(itemsAt(pairing.old, went), itemsAt(pairing.next, came))) {
      pair(pairing, went[from], came[to])
      stays[came[to]] = 1
    }
  }
}
