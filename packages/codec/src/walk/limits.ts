import { ValueError } from '@selfsame/core'

// Each is far above real use, and below the size at which engines give up on a string, a map or a bigint.
const LIMITS = {
  'characters of text': 200_000_000,
  'distinct parts': 10_000_000,
  'parts in one container': 10_000_000,
  'digits in a bigint': 100_000,
}

export function tooLarge(what: keyof typeof LIMITS): ValueError {
  return new ValueError('too-large', `More than ${LIMITS[what].toLocaleString('en')} ${what}`, {
    advice: 'Split the value into smaller ones.',
  })
}

export function checkSize(size: number, what: keyof typeof LIMITS): void {
  if (size > LIMITS[what]) throw tooLarge(what)
}
