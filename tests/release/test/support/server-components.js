// Run with `--conditions=react-server` in a consumer's project. Sends its values across React's Server Components
// boundary, and prints what arrives and what React reported.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { inspect } from 'node:util'
import { createElement } from 'react'
import { createFromNodeStream } from 'react-server-dom-webpack/client'
import { renderToPipeableStream } from 'react-server-dom-webpack/server'

const { field, freeze, mutableRecord, record } = createRequire(join(process.cwd(), 'package.json'))(
  process.argv[2],
)

const reported = []
console.error = (...parts) => reported.push(parts[0])

function send(model) {
  const stream = renderToPipeableStream(model, {}, { onError: console.warn }).pipe(new PassThrough())
  return createFromNodeStream(stream, { moduleMap: {}, serverModuleMap: null, moduleLoading: null })
}

class Point extends record('Point', { x: field(), y: field() }) {}
class Line extends record('Line', { ends: field() }) {}
class Counter extends mutableRecord('Counter', { count: field() }) {}
const point = Point.of(1, 2)
const Page = () => createElement('plot-point', { point })

const arrived = {
  prop: (await send(createElement(Page))).props.point,
  result: await send(point),
  promised: await (await send({ later: Promise.resolve(point) })).later,
  nested: await send({ line: Line.of([point, Point.of(3, 4)]) }),
  last: (await send({ points: Array.from({ length: 500 }, (_, x) => Point.of(x, 0)) })).points.at(-1),
  mutable: await send({ counter: Counter.of(5) }),
  frozen: await send(freeze({ map: new Map([['a', point]]), set: new Set([1]), date: new Date(0) })),
}
const show = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true })
const shown = Object.entries(arrived).map(([name, value]) => [name, show(value)])
console.log(JSON.stringify({ arrived: Object.fromEntries(shown), reported: Array.from(new Set(reported)) }))
