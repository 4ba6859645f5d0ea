/** Whether `value` is a ref object. Two empty refs are equal data, but React would go on filling the old one. */
export function isRef(value: object): boolean {
  return Object.hasOwn(value, 'current') && Object.keys(value).length === 1 && !Object.isFrozen(value)
}
