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

const PAGES = ['Redux Toolkit with reselect', 'zustand with immer']

export const PUBLISHED: readonly Section[] = [
  {
    title: 'A React page of 2,000 rows, in Chromium',
    rows: [
      {
        case: 'React, 2,000 rows: edit',
        label: 'Edit one row',
        peers: [...PAGES, 'React alone, editing in place'],
      },
      { case: 'React, 2,000 rows: insert', label: 'Add a row and drop the oldest', peers: PAGES },
      {
        case: 'React, 2,000 rows: refetch',
        label: 'Refetch, with 1% changed',
        peers: [...PAGES, 'zustand with immer, replacing every row'],
      },
      {
        case: 'React, 2,000 rows: mix',
        label: 'The mean of 16 edits, 3 inserts and a refetch',
        peers: PAGES,
      },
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
        case: 'edit 1 of 10,000 subscribed rows: paths',
        label: 'Edit one of 10,000 rows, each with a subscribed path',
      },
      {
        case: 'edit 1 of 10,000 subscribed rows: plain selects',
        label: 'The same, each with a selector on the whole store',
        peers: ['zustand with immer'],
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
    title: 'Parsing and storing 20,000 nested rows',
    rows: [
      {
        case: 'parse and refetch, 1% changed: 20,000 nested rows in a list',
        label: 'Refetch a list, with 1% changed',
      },
      {
        case: 'parse and refetch, 1% changed: 20,000 nested rows by id',
        label: 'The same, as an object by id',
      },
      {
        case: 'parse and refetch, 1% changed: 20,000 nested rows in a Registry',
        label: 'The same, into a `Registry`',
      },
      { case: 'parse and first load: 20,000 nested rows in a Registry', label: 'First load of a `Registry`' },
    ],
  },
  {
    title: 'Live collections of 100,000 rows',
    rows: [
      {
        case: 'live write, top 50 and means: 100,000 rows',
        label: 'Write one row under a top 50 and means by group',
      },
      {
        case: 'live write, a join to many: 100,000 rows',
        label: 'Under a join to many',
        peers: ['TanStack DB'],
      },
      {
        case: 'live write, the top three of each group: 100,000 rows',
        label: 'Under the top three of each group',
        peers: ['TanStack DB'],
      },

      { case: 'live refetch, 1% changed, 100,000 rows', label: 'Refetch, with 1% changed' },
      { case: 'live first page, 100,000 rows: a new search text', label: 'First page of a new search' },
      { case: 'live first page, 100,000 rows: a new sort column', label: 'Of a new sort' },
      {
        case: 'live first page, 100,000 rows: a new filter under a kept sort',
        label: 'Of a new filter under a kept sort',
      },
    ],
  },
  {
    title: 'An edit with its patch, in 100,000 rows',
    rows: [
      { case: 'patch: edit one field, 100,000 rows', label: 'One field' },
      { case: 'patch: insert at the top, 100,000 rows', label: 'An insert at the top' },
    ],
  },
  {
    title: 'Persistence',
    rows: [
      { case: 'saving: save 20,000 rows', label: 'Save 20,000 rows with dates' },
      { case: 'saving: load 20,000 rows', label: 'Load them' },
      {
        case: 'IndexedDB: save one edited row of 50,000',
        label: 'Commit one edited row of 50,000 to IndexedDB, in Chromium',
      },
      { case: 'IndexedDB: load 50,000 rows', label: 'Load those, in Chromium' },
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
