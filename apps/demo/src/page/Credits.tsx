import type { ReactNode } from 'react'

export function Credits(): ReactNode {
  return (
    <footer>
      Flights of early 2001 from the{' '}
      <a href="https://www.transtats.bts.gov/">U.S. Bureau of Transportation Statistics</a>, and airports
      consistent with the files of the{' '}
      <a href="https://www.faa.gov/air_traffic/flight_info/aeronav/aero_data/NASR_Subscription/">
        Federal Aviation Administration
      </a>
      , both through <a href="https://github.com/vega/vega-datasets">vega-datasets</a>. Every count is
      measured in your browser.
    </footer>
  )
}
