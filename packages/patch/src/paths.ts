import { ValueError } from '@selfsame/core'
import { describe } from '@selfsame/core/internal/checks'
import type { Path } from './types.ts'

/** What an error's path calls a key. A map's key may be any value. */
export function labelOf(key: unknown): PropertyKey {
  return isPropertyKey(key) ? key : describe(key)
}

export function isPropertyKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol'
}

/** The keys of a path that is given as a list, or as a JSON Pointer (RFC 6901). */
export function readPath(path: unknown, name: string): Path {
  if (Array.isArray(path)) return path
  if (typeof path !== 'string' || /^[^/]|~(?![01])/.test(path)) {
    throw new ValueError('invalid-argument', `its ${name} is ${describe(path)}`, {
      advice: 'Give a list of keys, or a JSON Pointer such as "/rows/0".',
    })
  }
  const tokens = path.split('/').slice(1)
  return tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'))
}

export function toPointer(path: readonly (string | number)[]): string {
  return path.map((key) => '/' + String(key).replaceAll('~', '~0').replaceAll('/', '~1')).join('')
}
