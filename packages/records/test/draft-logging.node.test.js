import { Session } from 'node:inspector'
import { inspect } from 'node:util'
import { SortedMap, field, freeze, produce, record } from '@selfsame/records'
import { expect, onTestFinished, test, vi } from 'vitest'

const Stock = record('Stock', { count: field() })
const base = freeze({
  list: [{ n: 1 }],
  map: new Map([['a', 1]]),
  sorted: new SortedMap([['a', 1]]),
  set: new Set([1]),
  stock: Stock.of(1),
})

test('Node prints every kind of draft as the value that it has now', () => {
  produce(base, (draft) => {
    draft.list[0].n = 2
    draft.map.set('b', 2)
    draft.sorted.set('b', 2)
    draft.set.add(2)
    draft.stock.count = 2
    for (const part of [draft, ...Object.values(draft)]) expect(inspect(part)).toBe(inspect(freeze(part)))
    expect(inspect(draft.list, { showProxy: true })).toBe('Proxy [ draft, [ { n: 2 } ] ]')
  })
})

/** Asks V8's inspector, as Chromium's console does. It answers at once within its own thread. */
function openConsole() {
  const session = new Session()
  session.connect()
  onTestFinished(() => session.disconnect())
  return (method, parameters) => {
    let answer
    session.post(`Runtime.${method}`, parameters, (error, result) => void (answer = error ?? result))
    return answer
  }
}

test("a browser's console is told where a draft's contents are, and finds them there after the recipe", () => {
  const ask = openConsole()
  onTestFinished(() => vi.unstubAllGlobals())
  produce(base, (draft) => {
    vi.stubGlobal('logged', draft.list)
    draft.list.push(2)
  })
  const { preview, objectId } = ask('evaluate', { expression: 'logged', generatePreview: true }).result
  expect(preview.properties[0].value).toContain('[[Handler]].contents')
  const handler = ask('getProperties', { objectId }).internalProperties.find(
    ({ name }) => name === '[[Handler]]',
  )
  const contents = ask('callFunctionOn', {
    objectId: handler.value.objectId,
    functionDeclaration: 'function () { return this.contents }',
    returnByValue: true,
  })
  expect(contents.result.value).toEqual([{ n: 1 }, 2])
})
