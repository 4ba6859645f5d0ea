declare module '@selfsame/test-support/browser' {
  export function launchChromium(...args: string[]): Promise<import('playwright-core').Browser>
}

declare module '@bloomberg/record-tuple-polyfill' {
  export function Record(fields: object): object
  export function Tuple(...items: unknown[]): object
}

interface ImportMeta {
  /** One export of each matching file, by path. The bundler and Vitest both fill it in. */
  glob<Export>(patterns: string[], options: { eager: true; import: string }): Record<string, Export>
}
