import { type ReactNode, useId } from 'react'

interface Props<Key extends string> {
  label: string
  options: Record<Key, string>
  value: Key
  onChange: (value: Key) => void
}

export function Choice<Key extends string>({ label, options, value, onChange }: Props<Key>): ReactNode {
  const id = useId()
  return (
    <div className="choice">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value as Key)}>
        {Object.entries<string>(options).map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </div>
  )
}
