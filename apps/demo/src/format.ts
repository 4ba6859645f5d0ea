const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 })
const signed = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1, signDisplay: 'exceptZero' })
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']

export function formatNumber(value: number): string {
  return whole.format(value)
}

export function formatDelay(minutes: number): string {
  return signed.format(minutes).replace('-', '−')
}

export function formatFlights(count: number): string {
  return `${formatNumber(count)} ${count === 1 ? 'flight' : 'flights'}`
}

/** The data names no time zone, so its dates are shown as written and never go through `Date`. */
export function formatDate(date: string): { day: string; time: string } {
  const [, month, day, time] = date.split(/[/ ]/)
  return { day: `${Number(day)} ${MONTHS[Number(month) - 1]}`, time }
}
