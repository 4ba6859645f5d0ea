import { useSelector } from '@selfsame/react'
import type { ReactNode } from 'react'
import { formatNumber } from '../format.ts'
import { MEASURES, MEASURE_NAMES, orderOf, scores } from '../meter/meter.ts'
import { SIDE_LABELS, SIDE_NAMES } from '../side.ts'

export function Scoreboard(): ReactNode {
  const { actions, label, last, total } = useSelector(scores)
  return (
    <section className="scoreboard" aria-label="Work done" aria-live="polite" aria-atomic>
      <table>
        <caption>
          <span>Action {actions}</span> {label || 'Waiting for your first action'}
          {actions > 0 && <small> {SIDE_LABELS[orderOf(actions)[0]]} ran first</small>}
        </caption>
        <thead>
          <tr>
            <td />
            {MEASURE_NAMES.map((measure) => (
              <th key={measure} scope="col">
                {MEASURES[measure]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {SIDE_NAMES.map((side) => (
            <tr key={side} className={side}>
              <th scope="row">{SIDE_LABELS[side]}</th>
              {MEASURE_NAMES.map((measure) => (
                <td key={measure}>
                  {/* A new key restarts the animation, so that an unchanged count still flips. */}
                  <b key={actions}>{formatNumber(last[side][measure])}</b>{' '}
                  <small>{formatNumber(total[side][measure])} in all</small>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  )
}
