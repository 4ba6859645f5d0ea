import * as Plot from '@observablehq/plot'
import { formatDelay, formatFlights, formatNumber } from './format.ts'
import { BINS, type Bin, type Group } from './query/summarise.ts'

// CSS scales and colours the drawings, so neither a resize nor a change of theme needs a render.
const FRAME = { width: 250, height: 132, style: { fontFamily: 'inherit', fontSize: '11px' } }

/** The histogram in each canvas, and the count at the top of its axis. */
const histograms = new WeakMap<Element, { plot: ReturnType<typeof Plot.plot>; top: number }>()

/** Building a plot costs far more than moving its bars, so it is built again only when its axis changes. */
export function drawHistogram(canvas: Element, bins: readonly Bin[]): void {
  const top = roundUp(Math.max(1, ...bins.map((bin) => bin.count)))
  let drawn = histograms.get(canvas)
  if (drawn?.top === top) {
    const y = drawn.plot.scale('y')!
    for (const [position, bar] of drawn.plot.querySelectorAll('rect').entries()) {
      const edge = Number(y.apply(bins[position].count))
      const height = String(y.apply(0) - edge)
      if (bar.getAttribute('height') === height) continue
      bar.setAttribute('y', String(edge))
      bar.setAttribute('height', height)
    }
  } else {
    drawn = { plot: plotHistogram(bins, top), top }
    histograms.set(canvas, drawn)
    canvas.replaceChildren(drawn.plot)
  }
  const filled = bins.filter((bin) => bin.count)
  describe(drawn.plot, filled, (bin) => `From ${formatDelay(bin.from)} min: ${formatFlights(bin.count)}`)
}

/** To two significant digits. */
function roundUp(count: number): number {
  const unit = 10 ** Math.max(0, String(count).length - 2)
  return Math.ceil(count / unit) * unit
}

function plotHistogram(bins: readonly Bin[], top: number): ReturnType<typeof Plot.plot> {
  return Plot.plot({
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
    y: { domain: [0, top], label: null, tickSize: 0, ticks: 3, tickFormat: '~s', grid: true },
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
}

/** What each canvas has drawn for the results that are still cached. On either side, a cache hit finds its drawing. */
const rankings = new WeakMap<Element, WeakMap<readonly Group[], Element>>()

export function drawRanking(canvas: Element, groups: readonly Group[]): void {
  const drawn = rankings.get(canvas) ?? new WeakMap<readonly Group[], Element>()
  const plot = drawn.get(groups) ?? plotRanking(groups)
  rankings.set(canvas, drawn.set(groups, plot))
  canvas.replaceChildren(plot)
}

function plotRanking(groups: readonly Group[]): Element {
  const plot = Plot.plot({
    ...FRAME,
    marginTop: 2,
    marginRight: 78,
    marginBottom: 2,
    marginLeft: 62,
    x: { axis: null },
    y: { label: null, tickSize: 0, domain: groups.map((group) => group.name), padding: 0.3 },
    marks: [
      Plot.barX(groups, { x: 'count', y: 'name', fill: 'var(--bar)' }),
      Plot.text(groups, {
        x: 'count',
        y: 'name',
        text: (group: Group) => `${formatNumber(group.count)} (${formatDelay(group.meanDelay)})`,
        textAnchor: 'start',
        dx: 5,
      }),
    ],
  })
  describe(
    plot,
    groups,
    (group) => `${group.name}: ${formatFlights(group.count)}, mean ${formatDelay(group.meanDelay)} min`,
  )
  return plot
}

/** Gives a screen reader the numbers in place of the shapes. */
function describe<T>(plot: Element, items: readonly T[], textOf: (item: T) => string): void {
  plot.setAttribute('role', 'img')
  plot.setAttribute('aria-label', items.map(textOf).join('; '))
  for (const part of plot.children) part.setAttribute('aria-hidden', 'true')
}
