import { frozenDate } from '@selfsame/records/internal'

// `toISOString` takes longer than all the rest of writing or reading a row, so ordinary dates do without it.

const characters = /* @__PURE__ */ Array.from('0000-00-00T00:00:00.000Z', (character) =>
  character.charCodeAt(0),
)
const ZERO = 48
const DAY = 86_400_000

/** A date as `toISOString` gives it, and an empty text for an invalid one. */
export function textOfDate(date: Date): string {
  const year = date.getUTCFullYear()
  if (!(year >= 1970 && year <= 9999)) return date.toJSON() ?? ''
  const time = date.getTime() % DAY
  putDigits(0, 4, year)
  putDigits(5, 7, date.getUTCMonth() + 1)
  putDigits(8, 10, date.getUTCDate())
  putDigits(11, 13, time / 3_600_000)
  putDigits(14, 16, (time / 60_000) % 60)
  putDigits(17, 19, (time / 1000) % 60)
  putDigits(20, 23, time % 1000)
  return String.fromCharCode(...characters)
}

function putDigits(start: number, end: number, number: number): void {
  let rest = number | 0
  for (let index = end - 1; index >= start; index--) {
    characters[index] = ZERO + (rest % 10)
    rest = (rest / 10) | 0
  }
}

/** Texts that need no check: every month has these days. */
const SURELY_VALID = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])T([01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/

/** Whether `textOfDate` gives this text for some date. Engines accept other forms too, in the local time zone. */
function isDateText(text: string): boolean {
  return SURELY_VALID.test(text) || textOfDate(new Date(text)) === text
}

/** The frozen date for a text, if that is in the one form in which dates are written. */
export function dateFrom(text: string): Date | undefined {
  return isDateText(text) ? frozenDate(Date.parse(text)) : undefined
}
