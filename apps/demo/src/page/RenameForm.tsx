import { type ReactNode, type SyntheticEvent, useState } from 'react'
import { rename } from '../actions.ts'
import { HUBS } from '../query/options.ts'

export function RenameForm({ isOff }: { isOff: boolean }): ReactNode {
  const [code, setCode] = useState('ORD')
  const [name, setName] = useState('Orchard Field')

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    if (!isOff) rename(code, name.trim())
  }

  return (
    <form className="rename" onSubmit={submit}>
      <button aria-disabled={isOff}>Rename</button>
      <select aria-label="Airport to rename" value={code} onChange={(event) => setCode(event.target.value)}>
        {HUBS.map((hub) => (
          <option key={hub}>{hub}</option>
        ))}
      </select>
      <input
        aria-label="New name"
        title="A name that is not blank"
        required
        pattern=".*\S.*"
        maxLength={80}
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
    </form>
  )
}
