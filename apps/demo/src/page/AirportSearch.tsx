import { useSelector } from '@selfsame/react'
import { type ReactNode, type SyntheticEvent, useRef, useState } from 'react'
import { filter } from '../actions.ts'
import { query } from '../by-value/state.ts'
import { names } from '../data/names.ts'
import { origins, search } from '../query/search.ts'

export function AirportSearch(): ReactNode {
  const [text, setText] = useState('')
  const input = useRef<HTMLInputElement>(null)
  const renamed = useSelector(names)
  const airports = useSelector(origins).map(({ code, name }) => ({ code, name: renamed.get(code) ?? name }))
  const matches = search(airports, text)

  function pick(code: string): void {
    const picked = query.get().origins
    if (!picked.has(code)) filter({ origins: new Set([...picked, code]) }, `Picked ${code}`)
    setText('')
    input.current?.focus()
  }

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    if (matches.length) pick(matches[0].code)
  }

  return (
    <form className="search" role="search" onSubmit={submit}>
      <input
        ref={input}
        type="search"
        aria-label="Find an airport"
        placeholder="Find an airport"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <div aria-live="polite">
        {matches.map(({ code, name }) => (
          <button key={code} type="button" onClick={() => pick(code)}>
            <b>{code}</b> {name}
          </button>
        ))}
        {text.trim() !== '' && !matches.length && <small>No airport with flights matches.</small>}
      </div>
    </form>
  )
}
