export { createCodec, fingerprint, parse, stringify } from './codec.ts'
export type { Codec, CodecOptions, CodecType } from './types.ts'
