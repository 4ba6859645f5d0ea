import type { TopLevelSpec } from 'vega-lite'
import { type Suite, isOurs } from '../case.ts'
import type { Results } from '../results.ts'
import { comparisonsOf, outcomeOf, peerLabel } from './comparisons.ts'

interface Dot {
  readonly line: string
  readonly runtime: string
  readonly ratio: number
}

/** A dot for each time that has a target against another library. */
function dotsOf(suites: readonly Suite[], all: readonly Results[]): Dot[] {
  const timed = suites
    .flatMap(({ cases }) => cases)
    .filter(({ measures }) => measures?.includes('time') ?? true)
  return timed.flatMap((each) =>
    comparisonsOf(each)
      .filter(({ peers, targets }) => targets.length && !peers.some(isOurs))
      .flatMap((comparison) =>
        all.flatMap(({ runtime, cases }) => {
          const ratio = outcomeOf(comparison, cases[each.name])?.ratio
          const line = `${each.name.split(':')[0]} vs ${peerLabel(comparison)}`
          return ratio === undefined ? [] : { line, runtime, ratio }
        }),
      ),
  )
}

function specOf(dots: Dot[], runtimes: string[]): TopLevelSpec {
  const ratios = dots.map(({ ratio }) => ratio)
  const domain = [Math.min(0.2, ...ratios) / 1.3, Math.max(10, ...ratios) * 1.3]
  const ticks = [0.001, 0.01, 0.1, 1 / 3, 1, 3, 10, 100, 1000, 10_000]
  const byRuntime = { field: 'runtime', type: 'nominal', title: null, sort: runtimes } as const
  return {
    title: {
      text: "Selfsame's speed against its peers",
      subtitle: 'One mark for each variant of the work. In the shaded part, the peer wins.',
      anchor: 'start',
      frame: 'group',
    },
    // A background of its own keeps it readable on a light page and on a dark one.
    background: '#ffffff',
    // Set by hand, because without a canvas Vega overestimates how wide the labels are.
    padding: { left: 350, top: 80, right: 20, bottom: 50 },
    autosize: 'none',
    width: 480,
    height: { step: 24, for: 'position' },
    config: {
      view: { stroke: null },
      legend: { orient: 'top', labelFontSize: 12 },
      axis: { labelFontSize: 11 },
    },
    layer: [
      {
        data: { values: [{ ratio: domain[0], level: 1 }] },
        mark: { type: 'rect', color: '#d55e00', opacity: 0.12 },
        encoding: { x: { field: 'ratio', type: 'quantitative' }, x2: { field: 'level' } },
      },
      {
        data: { values: dots },
        mark: { type: 'point', filled: true, size: 42, opacity: 0.85 },
        encoding: {
          x: {
            field: 'ratio',
            type: 'quantitative',
            title: '← Selfsame is slower · Selfsame is faster →',
            scale: { type: 'log', domain, nice: false },
            axis: {
              values: ticks.filter((tick) => tick >= domain[0] && tick <= domain[1]),
              labelExpr:
                "datum.value == 1 ? 'level' : format(max(datum.value, 1 / datum.value), ',.0f') + '×'",
              labelOverlap: false,
            },
          },
          y: {
            field: 'line',
            type: 'nominal',
            title: null,
            scale: { paddingInner: 0, paddingOuter: 0 },
            sort: [...new Set(dots.map(({ line }) => line))],
            axis: {
              labelLimit: 0,
              grid: true,
              tickBand: 'extent',
              ticks: false,
              domain: false,
              labelPadding: 8,
            },
          },
          yOffset: byRuntime,
          // Okabe and Ito's colours, which people with colour blindness can tell apart.
          color: { ...byRuntime, scale: { range: ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#000000'] } },
          shape: byRuntime,
        },
      },
    ],
  }
}

export async function chartSvg(suites: readonly Suite[], all: readonly Results[]): Promise<string> {
  // Loaded here, because most runs draw nothing and these take a second to load.
  const [{ View, parse }, { compile }] = await Promise.all([import('vega'), import('vega-lite')])
  const spec = specOf(
    dotsOf(suites, all),
    all.map(({ runtime }) => runtime),
  )
  return `${await new View(parse(compile(spec).spec), { renderer: 'none' }).toSVG()}\n`
}
