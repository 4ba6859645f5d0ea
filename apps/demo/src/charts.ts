import * as Plot from '@observablehq/plot'
import { formatDelay, formatFlights, formatNumber } from './format.ts'
import { BINS, type Bin, type Group } from './query/summarise.ts'

// CSS scales and colours the drawings, so neither a resize nor a change of theme needs a render.
const FRAME = { width: 250, height: 132, style: { fontFamily: 'inherit', fontSize: '11px' } }

export function drawHistogram(bins: readonly Bin[]): Element {
  const plot = Plot.plot({
    ...FRAME,
    marginTop: 8,
    marginRight: 8,
    marginBottom: 20,
    marginLeft: 34,
    x: {
      label: null,
      tickSize: 3,
      ticks: [BINS.first, 0, BINS.last / 2, BINS.last],
      tickFormat: (delay: number) => (delay === BINS.last ? `≥${delay}` : formatDelay(delay)),
    },
    y: { label: null, tickSize: 0, ticks: 3, tickFormat: '~s', grid: true },
    marks: [
      Plot.rectY(bins, {
        x1: 'from',
        x2: (bin: Bin) => bin.from + BINS.width,
        y: 'count',
        insetRight: 1,
        fill: (bin: Bin) => (bin.from < 0 ? 'var(--bar-quiet)' : 'var(--bar)'),
      }),
    ],
  })
  const filled = bins.filter((bin) => bin.count)
  return described(plot, filled, (bin) => `From ${formatDelay(bin.from)} min: ${formatFlights(bin.count)}`)
}

export function drawRanking(groups: readonly Group[]): Element {
  const nameOf = (group: Group): string => group.codes.join('–')
  const plot = Plot.plot({
    ...FRAME,
    marginTop: 2,
    marginRight: 78,
    marginBottom: 2,
    marginLeft: 62,
    x: { axis: null },
    y: { label: null, tickSize: 0, domain: groups.map(nameOf), padding: 0.3 },
    marks: [
      Plot.barX(groups, { x: 'count', y: nameOf, fill: 'var(--bar)' }),
      Plot.text(groups, {
        x: 'count',
        y: nameOf,
        text: (group: Group) => `${formatNumber(group.count)} (${formatDelay(group.meanDelay)})`,
        textAnchor: 'start',
        dx: 5,
      }),
    ],
  })
  return described(
    plot,
    groups,
    (group) => `${nameOf(group)}: ${formatFlights(group.count)}, mean ${formatDelay(group.meanDelay)} min`,
  )
}

/** Gives a screen reader the numbers in place of the shapes. */
function described<T>(plot: Element, items: readonly T[], describe: (item: T) => string): Element {
  plot.setAttribute('role', 'img')
  plot.setAttribute('aria-label', items.map(describe).join('; '))
  for (const part of plot.children) part.setAttribute('aria-hidden', 'true')
  return plot
}
