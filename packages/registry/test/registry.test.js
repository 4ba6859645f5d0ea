import { Registry } from '@selfsame/registry'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test, vi } from 'vitest'

const ann = { id: 1, team: 'dev', email: 'ann@example.com', tags: ['a', 'b'] }
const bo = { id: 2, team: 'dev', email: 'bo@example.com', tags: ['b', 'b'] }

function setUp() {
  const users = new Registry({
    key: (user) => user.id,
    indexes: {
      team: (user) => user.team.toLowerCase(),
      email: { by: (user) => user.email, unique: true },
      tag: { by: (user) => user.tags, multi: true },
    },
  })
  users.replaceAll([ann, bo])
  const listener = vi.fn()
  users.subscribe(listener)
  return { users, listener }
}

test('entities are frozen on the way in, and found by key and by every sort of index', () => {
  const { users } = setUp()
  expect([users.get(1), users.has(3), users.size, [...users], [...users.keys()]]).toEqual([
    ann,
    false,
    2,
    [ann, bo],
    [1, 2],
  ])
  expect([Object.isFrozen(users.get(1).tags), Object.isFrozen(ann)]).toEqual([true, false])
  expect([
    users.where('team', 'dev'),
    users.where('email', bo.email),
    users.where('tag', 'b'),
    users.where('tag', 'z'),
  ]).toEqual([[ann, bo], [bo], [ann, bo], []])
})

test('keys and index keys are values', () => {
  const rows = new Registry({ key: (row) => row, indexes: { prefix: (row) => row.slice(0, 2) } })
  for (const row of [
    [1, 2, 3],
    [1, 2, 4],
    [1, 5, 4],
  ])
    rows.add(row)
  expect([rows.where('prefix', [1, 2]), rows.has([1, 5, 4])]).toEqual([
    [
      [1, 2, 3],
      [1, 2, 4],
    ],
    true,
  ])
})

test('where returns a frozen array, the same one until that bucket changes', () => {
  const { users } = setUp()
  const [tagged, team] = [users.where('tag', 'a'), users.where('team', 'dev')]
  users.update(2, (draft) => void draft.tags.push('c'))
  expect([
    users.where('tag', 'a') === tagged,
    users.where('team', 'dev') === team,
    Object.isFrozen(tagged),
  ]).toEqual([true, false, true])
})

test('an undefined index key leaves the entity out, so a unique field can be optional', () => {
  const { users } = setUp()
  users.replaceAll([
    { id: 1, team: '' },
    { id: 2, team: '' },
  ])
  expect([users.size, users.where('email', undefined)]).toEqual([2, []])
})

test('a write that changes nothing keeps the entity and tells nobody', () => {
  const { users, listener } = setUp()
  const held = users.get(1)
  expect([
    users.set(structuredClone(ann)) === held,
    users.update(1, () => {}) === held,
    users.delete(9),
  ]).toEqual([true, true, false])
  users.replaceAll(structuredClone([ann, bo]))
  expect(listener).not.toHaveBeenCalled()
})

test('replaceAll keeps unchanged entities, takes the new order, and can swap unique keys', () => {
  const { users, listener } = setUp()
  const cy = users.add({ id: 3, team: 'dev', email: 'cy@example.com' })
  const { tags } = users.get(1)
  users.replaceAll([
    { id: 4, team: 'dev' },
    { ...cy },
    { ...ann, email: bo.email },
    { ...bo, email: ann.email },
  ])
  expect([
    users.get(3) === cy,
    users.get(1).tags === tags,
    users.where('team', 'dev').map((user) => user.id),
  ]).toEqual([true, true, [4, 3, 1, 2]])
  expect(listener.mock.lastCall[0].map(({ type, key }) => [type, key])).toEqual([
    ['update', 1],
    ['update', 2],
    ['add', 4],
    ['reorder', undefined],
  ])
})

test('a transaction is heard once, as its net changes', () => {
  const { users, listener } = setUp()
  const result = users.transaction(() => {
    users.update(1, (draft) => void (draft.team = 'qa'))
    users.update(1, (draft) => void (draft.team = 'ops'))
    users.add({ id: 3, team: 'ops' })
    users.delete(3)
    users.delete(2)
    return users.where('team', 'ops').length
  })
  expect(result).toBe(1)
  expect(listener.mock.calls).toEqual([
    [
      [
        { type: 'update', key: 1, value: { ...ann, team: 'ops' }, previous: ann },
        { type: 'delete', key: 2, previous: bo },
      ],
    ],
  ])
})

describe.each([
  ['a duplicate key', (users) => users.add(ann), 'duplicate-key', /the key 1/],
  [
    'a broken unique index',
    (users) => users.set({ ...bo, team: 'x', email: ann.email }),
    'duplicate-key',
    /entity 2 .*"ann@example.com".*index "email".*entity 1/,
  ],
  ['an update of a missing entity', (users) => users.update(7, () => {}), 'missing-key', /entity 7/],
  [
    'an update that changes the key',
    (users) => users.update(1, (draft) => void (draft.id = 5)),
    'changed-key',
    /key 1 to 5/,
  ],
  [
    'an index function that throws',
    (users) => users.update(1, (draft) => void (draft.team = null)),
    'failed-index',
    /index "team" .*entity 1/,
  ],
  [
    'a string for a multi index',
    (users) => users.set({ ...ann, tags: 'ab' }),
    'failed-index',
    /index "tag" .*entity 1.*list of keys/,
  ],
  ['an entity with no key', (users) => users.add({ team: 'x' }), 'missing-key', /has no key/],
  [
    'a repeat in replaceAll',
    (users) => users.replaceAll([{ id: 9, team: '' }, bo, { id: 9, team: '' }]),
    'duplicate-key',
    /key 9 at \[2\]/,
  ],
  ['an unknown index', (users) => users.where('taem', 'dev'), 'unknown-index', /"taem".*team, email, tag/],
  [
    'an asynchronous transaction',
    (users) => users.transaction(async () => users.delete(1)),
    'invalid-argument',
    /promise/,
  ],
  [
    'a write inside its own update',
    (users) => users.update(1, () => void users.delete(1)),
    'invalid-argument',
    /during its own update/,
  ],
])('%s', (_, write, code, message) => {
  test('is named, changes nothing and tells nobody', () => {
    const { users, listener } = setUp()
    const state = () => [
      ...users,
      users.where('team', 'dev'),
      users.where('email', ann.email),
      users.where('tag', 'b'),
    ]
    const before = state()
    expect(errorOf(() => write(users))).toMatchObject({ code, message: expect.stringMatching(message) })
    expect(state().map((part, index) => part === before[index])).toEqual(before.map(() => true))
    expect(listener).not.toHaveBeenCalled()
  })
})

test('a listener that throws stops neither the write nor the others', () => {
  const { users, listener } = setUp()
  const stop = users.subscribe(() => JSON.parse('{'))
  const later = vi.fn()
  users.subscribe(later)
  expect(() => users.delete(1)).toThrow(SyntaxError)
  stop()
  users.delete(2)
  expect([users.size, listener.mock.calls.length, later.mock.calls.length]).toEqual([0, 2, 2])
})

test("every listener hears a listener's own write after the one that caused it", () => {
  const { users } = setUp()
  const heard = []
  users.subscribe(() => users.delete(2))
  users.subscribe(([change]) => heard.push(change.key))
  users.delete(1)
  expect(heard).toEqual([1, 2])
})

test('edits during iteration show as they do in a Map', () => {
  const numbers = new Registry({ key: (n) => n })
  numbers.replaceAll([1, 2, 3])
  const seen = []
  for (const n of numbers) {
    seen.push(n)
    numbers.delete(n)
    if (n === 1) numbers.delete(2)
    if (n === 3) numbers.add(4)
  }
  expect(seen).toEqual([1, 3, 4])
})

test('with no key, objects are held as they are, and reindex follows an edit', () => {
  const files = new Registry({ indexes: { folder: (file) => file.folder } })
  const [file, twin] = [
    { title: 'a', folder: 'in' },
    { title: 'a', folder: 'in' },
  ]
  files.replaceAll([file, twin])
  file.title = 'b'
  expect([files.where('folder', 'in')[0] === file, files.size, files.has({ ...twin })]).toEqual([
    true,
    2,
    false,
  ])
  const listener = vi.fn()
  files.subscribe(listener)
  file.folder = 'out'
  files.reindex(file)
  expect([files.where('folder', 'in'), files.where('folder', 'out'), listener.mock.calls.length]).toEqual([
    [twin],
    [file],
    1,
  ])
  expect(() => files.update(file, () => {})).toThrow('reindex()')
})

test('an instance that was edited in place is followed by replaceAll, and cannot take over another key', () => {
  class User {
    constructor(id, team) {
      Object.assign(this, { id, team })
    }
  }
  const users = new Registry({ key: (user) => user.id, indexes: { team: (user) => user.team } })
  const [first, second] = [users.add(new User(1, 'a')), users.add(new User(2, 'a'))]
  first.team = 'b'
  users.replaceAll([first, second])
  expect([users.where('team', 'a'), users.where('team', 'b')]).toEqual([[second], [first]])
  first.id = 2
  expect(errorOf(() => users.reindex(first)).code).toBe('changed-key')
  expect(users.get(2)).toBe(second)
})

test('a transaction that ends where it began tells nobody', () => {
  const { users, listener } = setUp()
  const before = [users.get(1), users.where('team', 'dev')]
  users.transaction(() => ['ops', 'dev'].forEach((team) => users.set({ ...ann, team })))
  expect([users.get(1) === before[0], users.where('team', 'dev') === before[1], listener.mock.calls]).toEqual(
    [true, true, []],
  )
})

test('listeners that keep writing are stopped with a clear error', () => {
  const counts = new Registry({ key: () => 0 })
  counts.subscribe(([{ value }]) => counts.set(value + 1))
  expect(errorOf(() => counts.set(0)).code).toBe('cycle')
})

test.each([[{ keys: String }], [String], [{ indexes: { a: { by: String, uniq: true } } }]])(
  'a mistaken option is refused (%#)',
  (options) => {
    expect(errorOf(() => new Registry(options))).toMatchObject({
      code: 'invalid-argument',
      message: expect.stringMatching(/option/),
    })
  },
)
