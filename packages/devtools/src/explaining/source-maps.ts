import { AnyMap, type TraceMap, originalPositionFor, sourceContentFor } from '@jridgewell/trace-mapping'

/** A place in a file. Lines and columns count from 1. */
export interface Place {
  readonly file: string
  readonly line: number
  readonly column: number
  /** The file's text, if a source map has it. */
  readonly text?: string | undefined
}

/** Each hot update is a script under a new address. */
const MOST_SCRIPTS = 200

/**
 * Leads from a place in a script that the page has loaded to the place in its source. It reads the script and its
 * source map when first asked, and only from the page's own origin.
 */
export class SourceMaps {
  readonly #maps = new Map<string, TraceMap | 'loading' | 'none'>()
  readonly #onLoad: () => void

  constructor(onLoad: () => void) {
    this.#onLoad = onLoad
  }

  /** The place as it is, if there is no map. It is `undefined` until that is known. */
  find(place: Place): Place | undefined {
    const map = this.#maps.get(place.file) ?? this.#load(place.file)
    if (map === 'loading') return undefined
    if (map === 'none') return place
    const { source, line, column } = originalPositionFor(map, { line: place.line, column: place.column - 1 })
    if (source === null) return place
    return { file: source, line, column: column + 1, text: sourceContentFor(map, source) ?? undefined }
  }

  #load(script: string): 'loading' {
    if (this.#maps.size >= MOST_SCRIPTS) this.#maps.delete(this.#maps.keys().next().value!)
    this.#maps.set(script, 'loading')
    void readMap(script)
      .catch(() => 'none' as const)
      .then((map) => {
        this.#maps.set(script, map)
        this.#onLoad()
      })
    return 'loading'
  }
}

async function readMap(script: string): Promise<TraceMap | 'none'> {
  const code = await read(new URL(script))
  const link = Array.from(code.matchAll(/^\/\/# sourceMappingURL=(\S+)/gm)).at(-1)?.[1]
  if (!link) return 'none'
  const address = new URL(link, script)
  if (address.protocol !== 'data:') return new AnyMap(await read(address), address.href)
  // Decoded here, since a content security policy may refuse to fetch it.
  const bytes = Uint8Array.from(atob(link.slice(link.indexOf(',') + 1)), (character) =>
    character.charCodeAt(0),
  )
  return new AnyMap(new TextDecoder().decode(bytes), script)
}

async function read(address: URL): Promise<string> {
  const isOwn = address.origin === location.origin && address.protocol.startsWith('http')
  // An inline script has the address of its page, which is not ours to ask for again.
  if (!isOwn || address.pathname === location.pathname) return ''
  return (await fetch(address, { mode: 'same-origin' })).text()
}
