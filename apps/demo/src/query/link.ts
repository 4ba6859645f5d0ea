import { createCodec } from '@selfsame/codec'
import { equals } from '@selfsame/equality'
import { Query } from './query.ts'

const codec = createCodec({ types: [Query] })

/** The query in the page's address, or the default one if there is none. Throws if the link is damaged. */
export function readLink(): Query {
  const text = new URLSearchParams(location.search).get('q')
  if (text === null) return new Query()
  const value = codec.parse(text)
  if (value instanceof Query) return value
  throw new TypeError('It holds a value that is not a query.')
}

export function writeLink(query: Query): void {
  const url = new URL(location.href)
  if (equals(query, new Query())) url.searchParams.delete('q')
  else url.searchParams.set('q', codec.stringify(query))
  history.replaceState(null, '', url)
}
