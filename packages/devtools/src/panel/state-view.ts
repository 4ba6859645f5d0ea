import { type ComponentChild, h } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { MOST_MATCHES, search } from '../values/search.ts'
import { SearchBox } from './controls.ts'
import { Tree } from './tree.ts'

type Roots = readonly (readonly [string, unknown])[]

interface Props {
  readonly roots: Roots
  /** Differs whenever the state may. */
  readonly version: number
}

/** In milliseconds: how much of a frame a search may take, and how long it rests before it follows a change. */
const SLICE = 4
const REST = 1000

export function StateView({ roots, version }: Props): ComponentChild {
  const [text, setText] = useState('')
  const found = useSearch(text, roots, version)
  const status = found ? statusOf(found.length) : 'Searching…'
  return h(
    'div',
    { class: 'column' },
    h(
      'div',
      { class: 'tools' },
      h(SearchBox, { label: 'Search keys and values', text, onText: setText }),
      h('span', { class: 'quiet', role: 'status' }, text && status),
    ),
    h(Tree, { roots: text ? (found ?? []) : roots }),
  )
}

function statusOf(matches: number): string {
  if (matches >= MOST_MATCHES) return `The first ${MOST_MATCHES} matches`
  return matches === 1 ? '1 match' : `${matches} matches`
}

/** The matches of the last search for `text` that has ended. It searches again when the state has changed. */
function useSearch(text: string, roots: Roots, version: number): Roots | undefined {
  const [result, setResult] = useState<{ readonly text: string; readonly matches: Roots }>()
  const latest = useRef({ roots, version })
  latest.current = { roots, version }

  useEffect(() => {
    let frame = 0
    let timer: ReturnType<typeof setTimeout> | undefined

    function start(): void {
      const searched = latest.current
      const matches: [string, unknown][] = []
      const steps = search(searched.roots, text, matches)
      frame = requestAnimationFrame(function proceed() {
        const end = performance.now() + SLICE
        while (performance.now() < end) {
          if (!steps.next().done) continue
          setResult({ text, matches })
          return awaitChange(searched.version)
        }
        frame = requestAnimationFrame(proceed)
      })
    }

    function awaitChange(searchedVersion: number): void {
      timer = setTimeout(
        () => (latest.current.version === searchedVersion ? awaitChange(searchedVersion) : start()),
        REST,
      )
    }

    if (text) start()
    return () => {
      cancelAnimationFrame(frame)
      clearTimeout(timer)
    }
  }, [text])

  return result?.text === text ? result.matches : undefined
}
