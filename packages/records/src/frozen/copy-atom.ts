import { contentOf, isBinary, tagOf, targetOf } from '@selfsame/core/internal'

/** A writable copy of an atom that can change. */
export function copyAtom(atom: object): object {
  atom = targetOf(atom)
  const tag = tagOf(atom)
  const content = contentOf(atom)
  const Type = (globalThis as unknown as Record<string, new (content: unknown) => object>)[tag]
  if (!isBinary(tag)) return new Type(tag === 'RegExp' ? atom : content)
  // Going through the species keeps a Buffer a Buffer; its own `slice` would share memory.
  if ('length' in atom && atom.length) return Uint8Array.prototype.slice.call(atom)
  const { buffer } = (content as Uint8Array).slice()
  return 'buffer' in atom ? new Type(buffer) : (atom as ArrayBuffer).slice(0)
}
