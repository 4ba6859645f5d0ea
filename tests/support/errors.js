/** The error that `action` throws. Fails if it throws none. */
export function errorOf(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Expected an error, but the call returned.')
}
