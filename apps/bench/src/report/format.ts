function scaled(value: number, units: readonly string[]): string {
  const step = Math.min(units.length - 1, Math.max(0, Math.floor(Math.log10(value) / 3)))
  return `${digits(value / 1000 ** step)} ${units[step]}`
}

/** Three significant digits, which is already more than most of these figures can bear. */
export function digits(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 })
}

export function formatTime(nanoseconds: number): string {
  return scaled(nanoseconds, ['ns', 'µs', 'ms', 's'])
}

export function formatBytes(bytes: number): string {
  return scaled(bytes, ['B', 'kB', 'MB', 'GB'])
}
