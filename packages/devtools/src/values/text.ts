import { describe } from '@selfsame/core/internal/checks'
import { type Contents, GETTER, contentsOf } from './contents.ts'

const LONGEST_STRING = 2000

/** A container of more parts than this is shown by its size alone, since listing it may take long. */
const MOST_PREVIEWED = 1000

/** A value on one line, of about `room` characters. It costs no more for a large value than for a small one. */
export function preview(value: unknown, room = 100): string {
  const contents = contentsOf(value)
  if (!contents) return shorten(textOfLeaf(value), Math.max(room, 24))
  const { layout, type, size } = contents
  const texts: string[] = []
  while (texts.length < size && size <= MOST_PREVIEWED && room > 0) {
    // Each level has less room than the last, so a value that contains itself comes to an end.
    const half = Math.floor(room / 2)
    const key =
      layout === 'list' ? '' : labelAt(contents, texts.length, half) + (layout === 'map' ? ' => ' : ': ')
    const text = key + preview(contents.partAt(texts.length), half)
    texts.push(text)
    room -= text.length + 2
  }
  if (texts.length < size) texts.push('…')
  const isArray = layout === 'list' && type !== 'Set'
  const title = layout === 'object' || (!type && texts.at(-1) !== '…') ? type : `${type}(${count(size)})`
  return `${title && `${title} `}${isArray ? `[${texts.join(', ')}]` : `{${texts.join(', ')}}`}`
}

/** A value that has no parts to show. */
export function textOfLeaf(value: unknown): string {
  if (value === GETTER) return '(getter)'
  if (typeof value === 'string') return JSON.stringify(shorten(value, LONGEST_STRING))
  try {
    return value instanceof ArrayBuffer ? `ArrayBuffer(${count(value.byteLength)})` : describe(value)
  } catch {
    return '(unreadable)'
  }
}

/** What the part at a position is called. */
export function labelAt(contents: Contents, position: number, room = 60): string {
  const key = contents.keyAt(position)
  return contents.layout === 'map' ? preview(key, room) : shorten(String(key), 200)
}

/** A path as it would be written in code, such as `store.rows[7].delay`. */
export function textOfPath(root: string, path: readonly unknown[]): string {
  const isName = (key: unknown): key is string =>
    typeof key === 'string' && /^[A-Za-z_$][\w$]{0,99}$/.test(key)
  return root + path.map((key) => (isName(key) ? `.${key}` : `[${preview(key, 60)}]`)).join('')
}

export function count(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',')
}

/** Such as `1 change` or `2,000 changes`. */
export function countOf(number: number, noun: string): string {
  return `${count(number)} ${noun}${number === 1 ? '' : 's'}`
}

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text
}
