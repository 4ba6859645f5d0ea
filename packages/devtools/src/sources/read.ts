import { type Readable, untracked } from '@selfsame/selectors'

/** A readable's value, or the error that it throws. Whatever is running does not come to depend on it. */
export function peek(readable: Readable<unknown>): unknown {
  try {
    return untracked(() => readable.get())
  } catch (error) {
    return error
  }
}
