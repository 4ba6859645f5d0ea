import { createCodec } from '@selfsame/codec'
import { field, record } from '@selfsame/records'
import { Registry } from '@selfsame/registry'
import { createStore } from '@selfsame/selectors'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { attach, memory, slow, stateIn, textOf } from './support/storages.js'

afterEach(() => vi.unstubAllGlobals())

const failure = new RangeError('failure')
function fail() {
  throw failure
}

const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } })

/** Checks that `k` is reported, left alone, and backed up before the first save. Gives the error. */
async function checkKept(k, options, wrap = (storage) => storage) {
  const [store, storage] = [createStore('initial'), memory({ k })]
  const { ready, flush, errors } = attach(store, wrap(storage), options)
  await ready
  await flush()
  expect([store.get(), errors.length, storage.saves]).toEqual(['initial', 1, []])
  store.set('new')
  await flush()
  expect([storage.texts.get('k.backup'), storage.saves, errors.length]).toEqual([k, ['k.backup', 'k'], 1])
  return errors[0]
}

describe('text that cannot be loaded', () => {
  test.each([
    ['the default codec', { rows: ['a\nend', new Date(0)] }, undefined],
    ['a codec that cannot tell', 123456, JSON],
  ])('is kept when it is cut at any length, with %s', async (_, state, codec) => {
    const text = textOf(state, { codec })
    for (let length = 0; length < text.length; length++) {
      expect((await checkKept(text.slice(0, length), { codec })).code).toBe('invalid-text')
    }
  })

  const Old = record('Card', { title: field() })
  const New = record('Card', { title: field(), votes: field() })
  const issues = [{ message: 'Too small', path: ['a', { key: 0 }] }]

  describe.each([
    ["another program's JSON", '{"state":{},"version":0}', {}, /"k".*not written by persist.*"k.backup"/],
    ['something that is not text', { state: 1 }, {}, /not written by persist/],
    ['a damaged middle', textOf([1]).replace('[[', '['), {}, /damaged/],
    ['an older version, with no migrate', textOf(1), { version: 1 }, /version 0.*no migrate/],
    ['a migrate that throws', textOf(1), { version: 1, migrate: fail }, /^failure$/],
    [
      'a migrate that returns nothing',
      textOf(1),
      { version: 1, migrate: () => undefined },
      /migrate returned nothing/,
    ],
    [
      'an asynchronous migrate',
      textOf(1),
      { version: 1, migrate: vi.fn().mockRejectedValue(failure) },
      /synchronous/,
    ],
    ['a parse that throws', textOf(1), { parse: fail }, /^failure$/],
    ['a schema that refuses', textOf(1), { parse: schemaOf(() => ({ issues })) }, /at \.a\[0\]. Too small/],
    ['an asynchronous schema', textOf(1), { parse: schemaOf(async (value) => ({ value })) }, /synchronous/],
    [
      'a record class that gained a field with no default',
      textOf(Old.of('a'), { codec: createCodec({ types: [Old] }) }),
      { codec: createCodec({ types: [New] }) },
      /votes/,
    ],
  ])('%s', (_, text, options, message) => {
    test('is reported and kept', async () => {
      expect((await checkKept(text, options)).message).toMatch(message)
      expect((await checkKept(text, options, slow)).message).toMatch(message)
    })
  })

  test.each([
    ['no list', { id: 1 }],
    ['a repeated key', [{ id: 1 }, { id: 1 }]],
    [
      'a broken unique index',
      [
        { id: 1, code: 'a' },
        { id: 2, code: 'a' },
      ],
    ],
  ])('is kept when a registry refuses it for %s', async (_, state) => {
    const items = new Registry({
      key: (item) => item.id,
      indexes: { code: { by: (item) => item.code, unique: true } },
    })
    const storage = memory({ k: textOf(state) })
    const { flush, errors } = attach(items, storage)
    items.add({ id: 9 })
    await flush()
    expect([[...items], errors.length, storage.texts.get('k.backup')]).toEqual([
      [{ id: 9 }],
      1,
      textOf(state),
    ])
  })

  test('never takes the place of an earlier backup, and is not backed up twice', async () => {
    const storage = memory()
    for (const text of ['first', 'second', 'first']) {
      storage.texts.set('k', text)
      const store = createStore(0)
      const { stop } = attach(store, storage)
      store.set(1)
      stop()
    }
    expect(Object.fromEntries(storage.texts)).toEqual({
      k: textOf(1),
      'k.backup': 'first',
      'k.backup.2': 'second',
    })
  })

  test('is not written over while its backup fails', async () => {
    const [store, storage] = [createStore(0), memory({ k: 'damaged' })]
    const { flush } = attach(store, {
      ...storage,
      setItem: (key, text) => (key === 'k' ? storage.setItem(key, text) : fail()),
    })
    store.set(1)
    await expect(flush()).rejects.toBe(failure)
    expect(storage.texts.get('k')).toBe('damaged')
  })
})

describe.each([
  ['version', textOf(1, { version: 2 })],
  ['format', 'selfsame-state 3 and anything at all'],
  ['codec format', textOf(1).replace('"selfsame":1', '"selfsame":2')],
])('a newer %s', (_, newer) => {
  test.each(['at the start', 'later'])('that is stored %s is never written over', async (when) => {
    const [store, storage] = [createStore(0), memory(when === 'later' ? {} : { k: newer })]
    const { flush, errors } = attach(store, storage)
    storage.texts.set('k', newer)
    store.set(5)
    await expect(flush()).rejects.toMatchObject({ code: 'newer-format' })
    expect([store.get(), storage.saves, errors[0].code]).toEqual([5, [], 'newer-format'])
    storage.removeItem('k')
    await flush()
    expect(stateIn(storage)).toBe(5)
  })
})

describe.each([
  ['synchronous', (storage) => storage],
  ['asynchronous', slow],
])('with %s storage', (_, wrap) => {
  test('after a failed read nothing is saved, until a read succeeds and the writes go on top', async () => {
    const [store, storage] = [createStore({ a: 0, b: 0 }), memory({ k: textOf({ a: 5, b: 5 }) })]
    vi.spyOn(storage, 'getItem').mockImplementationOnce(fail).mockImplementationOnce(fail)
    const { ready, flush, errors } = attach(store, wrap(storage))
    await ready
    store.at('a').set(1)
    await expect(flush()).rejects.toBe(failure)
    expect([errors, storage.saves]).toEqual([[failure, failure], []])
    await flush()
    expect(stateIn(storage)).toEqual({ a: 1, b: 5 })
  })

  test('a failed save is reported, and tried again at the next flush or change', async () => {
    const [store, storage] = [createStore(0), memory()]
    const setItem = vi.spyOn(storage, 'setItem').mockImplementationOnce(fail)
    const { flush, errors } = attach(store, wrap(storage))
    store.set(1)
    await expect(flush()).rejects.toBe(failure)
    await flush()
    expect(stateIn(storage)).toBe(1)
    setItem.mockImplementationOnce(fail)
    store.set(2)
    await vi.waitFor(() => expect(errors).toEqual([failure, failure]))
    store.set(3)
    await vi.waitFor(() => expect(stateIn(storage)).toBe(3))
  })
})

test('a value that is not portable is reported with its path, and the last good text stays', async () => {
  const [store, storage] = [createStore({}), memory({ k: textOf({ a: 1 }) })]
  const { flush, errors } = attach(store, storage)
  store.set({ a: 2, onClick() {} })
  await expect(flush()).rejects.toMatchObject({ code: 'not-portable', path: ['onClick'] })
  expect([errors.length, stateIn(storage)]).toEqual([1, { a: 1 }])
})

test.each([
  ['there is no onError', undefined, expect.objectContaining({ code: 'invalid-text' })],
  ['onError throws', fail, failure],
])('an error is reported as uncaught if %s, and saving goes on', async (_, onError, expected) => {
  const reportError = vi.fn()
  vi.stubGlobal('reportError', reportError)
  const [store, storage] = [createStore(0), memory({ k: 'damaged' })]
  const { flush } = attach(store, storage, { onError })
  store.set(1)
  await flush()
  expect([reportError.mock.calls, stateIn(storage)]).toEqual([[[expected]], 1])
})
