import { dirname, join } from 'node:path'
import { importsOf } from './syntax.js'

/** The circles of relative imports among some modules, which are given as a map from file to text. */
export function circlesIn(texts) {
  const circles = []
  const seen = new Set()

  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '))
    if (seen.has(file)) return
    seen.add(file)
    const relative = importsOf(texts.get(file)).filter((specifier) => specifier.startsWith('.'))
    for (const specifier of new Set(relative)) visit(join(dirname(file), specifier), [...trail, file])
  }

  for (const file of texts.keys()) visit(file, [])
  return circles
}
