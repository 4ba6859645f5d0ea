// For the other Selfsame packages only: checking input, and saying what went wrong and where.
export {
  checkFunction,
  checkIterable,
  checkObject,
  checkOptions,
  invalidArgument,
  isThenable,
} from '../checks/arguments.ts'
export { classNameOf, describe, inspectKey, print } from '../checks/describe.ts'
export { checkDepth, within } from '../errors.ts'
