export const MOST_BACKUPS = 100

/** The key of a text that could not be loaded. `number` counts from 1. */
export function backupKey(key: string, number: number): string {
  return number === 1 ? `${key}.backup` : `${key}.backup.${number}`
}

/** The key of the last text that lost a part to a write made while it was loading. */
export function replacedKey(key: string): string {
  return `${key}.replaced`
}

/** `key`, and every key that may hold a copy of its text. */
export function keyAndCopies(key: string): string[] {
  const backups = Array.from({ length: MOST_BACKUPS }, (_, index) => backupKey(key, index + 1))
  return [key, replacedKey(key), ...backups]
}
