export { errorOf } from './errors.js'
export { collectGarbage } from './gc.js'
export { checkProperty } from './properties.js'
