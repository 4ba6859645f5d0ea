/** A row of docs/performance.md. */
export interface Row {
  readonly case: string
  /** The work, in a user's words. */
  readonly label: string
  /** The contenders to show, if not all of them. */
  readonly peers?: readonly string[]
}

export interface Section {
  readonly title: string
  readonly rows: readonly Row[]
}

const STORES = ['zustand with immer', 'zustand with mutative']
const LIST_STORES = [...STORES, 'zustand with immer, array plugin']

export const PUBLISHED: readonly Section[] = [
  {
    title: 'A React page of 2,000 rows, in Chromium',
    rows: [
      { case: 'React, 2,000 rows: edit', label: 'Edit one row' },
      { case: 'React, 2,000 rows: insert', label: 'Add a row and drop the oldest' },
      { case: 'React, 2,000 rows: refetch', label: 'Refetch, with 1% changed' },
      { case: 'React, 2,000 rows: mix', label: 'The mean of 16 edits, 3 inserts and a refetch' },
    ],
  },
  {
    title: 'Stores and selectors',
    rows: [
      {
        case: 'update, one field of a small state',
        label: 'Update one field of a small state',
        peers: STORES,
      },
      { case: 'update, one row by position: 1,000 rows', label: 'Edit one of 1,000 rows', peers: STORES },
      {
        case: 'update, find a row and edit it: 1,000 rows',
        label: '`find` that row first',
        peers: LIST_STORES,
      },
      {
        case: 'update, unshift and pop: 1,000 rows',
        label: '`unshift` and `pop`, 1,000 rows',
        peers: LIST_STORES,
      },
      {
        case: 'update, one entry of a byId object: 20,000 rows',
        label: 'Edit one of 20,000 entries of an object',
        peers: STORES,
      },
      {
        case: 'watched selector, filter and sort: 20,000 rows',
        label: 'Edit one of 20,000 rows under a selector that filters and sorts',
      },
      {
        case: 'createSelector after an immer edit: 20,000 rows',
        label: '`createSelector` filters 20,000 rows again',
      },
      {
        case: 'createSelector, fresh argument, 10,000 rows',
        label: '`createSelector` with an inline object argument, 10,000 rows',
      },
      {
        case: 'Pinia getter with an argument: 1,000 rows',
        label: '`computedFor` hit in a Pinia getter, 1,000 rows',
      },
    ],
  },
  {
    title: 'Live collections of 100,000 rows, under a top 50 and means by group',
    rows: [
      { case: 'live write, top 50 and means: 100,000 rows', label: 'Write one row' },
      { case: 'live refetch, 1% changed, 100,000 rows', label: 'Refetch, with 1% changed' },
      {
        case: 'live first read after a change of filter, 100,000 rows',
        label: 'First read after a change of filter',
      },
    ],
  },
  {
    title: 'Persistence',
    rows: [
      { case: 'saving: save 20,000 rows', label: 'Save 20,000 rows with dates' },
      { case: 'saving: load 20,000 rows', label: 'Load them' },
    ],
  },
  {
    title: 'Collections',
    rows: [
      { case: 'SortedMap with: number keys', label: '`SortedMap.with`, 100,000 number keys' },
      {
        case: 'SortedMap in a store: update one entry',
        label: 'Edit one of 100,000 entries of a `SortedMap` in a store',
      },
      {
        case: 'ValueMap get, 100,000 {x, y} keys',
        label: '`ValueMap.get`, 100,000 `{ x, y }` keys',
        peers: ['JSON.stringify key', 'Immutable.js Map'],
      },
      {
        case: 'bytes per Registry entity, with its data and three indexes',
        label: 'Memory per `Registry` entity, with three indexes',
      },
    ],
  },
  {
    title: 'Single operations',
    rows: [
      {
        case: 'equals: flights',
        label: '`equals`, 1,000 rows',
        peers: ['fast-equals (circular)', 'fast-deep-equal'],
      },
      { case: 'hash: flights', label: '`hash`, 1,000 rows', peers: ['JSON.stringify', 'hash-it'] },
      { case: 'freeze: flights', label: '`freeze`, 1,000 rows' },
      { case: 'share, 3 rows changed: flights', label: '`share`, 3 of 1,000 rows changed' },
      {
        case: 'memo hit, fresh key: 1,000 held',
        label: '`memoize` hit on a fresh object, 1,000 entries',
        peers: ['JSON.stringify key', 'micro-memoize (deep)'],
      },
    ],
  },
]
