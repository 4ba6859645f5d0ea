import type { ReactNode } from 'react'

export function Pitch(): ReactNode {
  return (
    <div className="pitch">
      <p className="brand">
        <img src="./icon.svg" alt="" /> <b>Selfsame</b> flight explorer
      </p>
      <h1>
        Same data? <em>No rework.</em>
      </h1>
      <p>
        To JavaScript, <code>{'{page: 1}'}</code> is never <code>{'{page: 1}'}</code>, so caches miss and
        components render for nothing. This app runs twice: once by reference, and once by value with
        Selfsame. Try an action and compare the work.
      </p>
    </div>
  )
}
