declare module '@selfsame/test-support/browser' {
  export function launchChromium(...args: string[]): Promise<import('playwright-core').Browser>
}

declare module '@bloomberg/record-tuple-polyfill' {
  export function Record(fields: object): object
  export function Tuple(...items: unknown[]): object
}
