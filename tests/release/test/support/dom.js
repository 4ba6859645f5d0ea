// Loaded with `node --import` ahead of a consumer's program that renders.
import { Window } from 'happy-dom'

const window = new Window()
const { document, navigator, Element, SVGElement } = window
for (const [name, value] of Object.entries({ window, document, navigator, Element, SVGElement }))
  Object.defineProperty(globalThis, name, { value, configurable: true })
