/** The call stack, as text: an `Error` itself would keep alive all that its frames refer to. */
export function captureStack(): string {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit')
  // The usual ten frames would all be ours.
  Reflect.set(Error, 'stackTraceLimit', 40)
  const { stack } = new Error()
  Reflect.set(Error, 'stackTraceLimit', limit)
  return stack ?? ''
}

/** A function's name, or else the start of its text. */
export function nameOfFunction(fn: { readonly name: string }): string {
  if (fn.name) return fn.name
  const text = Function.prototype.toString.call(fn).slice(0, 200).replaceAll(/\s+/g, ' ')
  return text.length > 60 ? `${text.slice(0, 59)}…` : text
}

/** What Vue and its compiler put on a component. */
type VueComponent = Partial<Record<'name' | '__name' | '__file', string>>

export function nameOfVueComponent(instance: object | null): string {
  if (!instance) return 'A ref outside any component'
  const { name, __name, __file } = (instance as { readonly type: VueComponent }).type
  return name || __name || /([^/\\]+)\.\w+$/.exec(__file ?? '')?.[1] || 'Anonymous'
}
