import { decompress } from 'fzstd'
import { parquetReadObjects } from 'hyparquet'
import type { Flight } from './types.ts'

// Decodes the first `count` flights of a Parquet file, and answers each later message with the next batch.
const BATCH = 5000

interface Start {
  file: ArrayBuffer
  count: number
}

let rows: Record<string, unknown>[] = []
let sent = 0

async function answer(request: Start | null): Promise<Flight[]> {
  if (request) {
    const compressors = { ZSTD: (input: Uint8Array) => decompress(input) }
    rows = await parquetReadObjects({ file: request.file, rowEnd: request.count, compressors })
  }
  const batch = rows.slice(sent, sent + BATCH).map((row, offset) => ({
    id: sent + offset,
    date: (row.date as Date).toISOString().slice(0, 16).replaceAll('-', '/').replace('T', ' '),
    delay: Number(row.delay),
    distance: Number(row.distance),
    origin: String(row.origin),
    destination: String(row.destination),
  }))
  sent += batch.length
  return batch
}

addEventListener('message', ({ data }: MessageEvent<Start | null>) => {
  answer(data).then(
    (batch) => postMessage(batch),
    () => postMessage(null),
  )
})
