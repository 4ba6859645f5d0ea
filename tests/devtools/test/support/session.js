import { useProfiles } from '@selfsame/test-support/app'
import { expect } from 'vitest'

/** Returns the function that opens a page of the server that `startServer` gives, in a fresh profile. */
export function usePages(startServer) {
  const newProfile = useProfiles(startServer)
  return async (prepare) => (await newProfile({ viewport: { width: 1300, height: 1100 } }))(prepare)
}

/** Waits for the texts of what a locator finds. */
export function expectTexts(locator) {
  return expect.poll(() => locator.allTextContents())
}
