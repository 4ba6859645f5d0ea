// docs/formats.md, implemented a second time: from a text to its fingerprint, with none of the package's code
// and none of JavaScript's own value types, as a program in another language would have to do it.
import { createHash } from 'node:crypto'

const CONSTANTS = { '-1': undefined, '-3': NaN, '-4': Infinity, '-5': -Infinity, '-6': -0 }

const join = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)))
const sha256 = (bytes) => createHash('sha256').update(bytes).digest()
const part = (encoded) => (encoded.length <= 64 ? encoded : join('#', sha256(encoded)))
const u32 = (n) => Buffer.from(n.toString(16).padStart(8, '0'), 'hex')
const list = (items) => join(u32(items.length), ...items)
const sorted = (items) => list(items.toSorted((a, b) => a.compare(b)))
const pairs = (items) => items.flatMap((item, index) => (index % 2 ? [] : [[item, items[index + 1]]]))

function text(string) {
  const characters = Array.from(string, (character) => {
    if (character.isWellFormed()) return character
    const unit = character.charCodeAt(0)
    return [0xed, 0x80 + ((unit >> 6) % 64), 0x80 + (unit % 64)]
  })
  const bytes = join(...characters)
  return join(u32(bytes.length), bytes)
}

function primitive(value) {
  if (typeof value === 'string') return part(join('s', text(value)))
  if (typeof value !== 'number') return join(String(value)[0])
  const bytes = Buffer.from('7ff8000000000000', 'hex')
  if (!Number.isNaN(value)) bytes.writeDoubleBE(value === 0 ? 0 : value)
  return join('d', bytes)
}

const builtIn = (type, content) => join('b', primitive(type), content)

function bytes(base64) {
  const content = Buffer.from(base64, 'base64')
  return part(join('x', u32(content.length), content))
}

/** `uncompared` lists, by record name, the fields that have `compare: false`. */
export function fingerprintOfText(source, uncompared) {
  const { value: table } = JSON.parse(source)
  const entryAt = (reference) => (reference < 0 ? CONSTANTS[reference] : table[reference])

  function partAt(reference) {
    const entry = entryAt(reference)
    return typeof entry === 'object' && entry !== null ? part(encode(entry)) : primitive(entry)
  }

  function entries(keyed) {
    const keyPart = (key) => (typeof key === 'string' ? primitive(key) : partAt(key))
    return sorted(keyed.map(([key, reference]) => join(keyPart(key), partAt(reference))))
  }

  function encode(entry) {
    if (!Array.isArray(entry)) return join('o', entries(Object.entries(entry)))
    if (typeof entry[0] !== 'string') return join('a', list(entry.map(partAt)))
    const [tag, ...items] = entry
    const [first, second] = items
    switch (tag) {
      case 'Plain':
      case 'null':
        return join('o', entries(pairs(items)))
      case 'Array':
        return encode(first)
      case 'Map':
      case 'SortedMap':
        return join('m', entries(pairs(items)))
      case 'Set':
        return join('e', sorted(items.map(partAt)))
      case 'Record': {
        const fields = Object.entries(second).filter(([name]) => !uncompared[first]?.includes(name))
        return join('r', primitive(first), entries(fields))
      }
      case 'Value':
        return join('v', primitive(first), partAt(second))
      case 'BigInt':
        return join('i', text(BigInt(first).toString(16)))
      case 'Symbol':
        return join('y', text(first))
      case 'Object': {
        const types = { number: 'Number', string: 'String', boolean: 'Boolean', object: 'BigInt' }
        return builtIn(types[typeof entryAt(first)], partAt(first))
      }
      case 'Date':
        return builtIn(tag, primitive(Date.parse(first)))
      case 'RegExp':
        return builtIn(tag, primitive(`/${first}/${second ?? ''}`))
      case 'Duration':
        return builtIn('Temporal.Duration', part(join('a', list(items.map(primitive)))))
      case 'ArrayBuffer':
        return builtIn(tag, bytes(first))
      default:
        return builtIn(tag, typeof first === 'string' ? primitive(first) : bytes(table[first][1]))
    }
  }

  return sha256(join('selfsame/1', partAt(Array.isArray(table) ? 0 : table))).toString('hex')
}
