/**
 * Walks look for cycles only below this depth. A cycle always gets there, and real data seldom does,
 * so it is spared a seen-set that would double the cost.
 */
export const CYCLE_DEPTH = 32
