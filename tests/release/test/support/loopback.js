import { once } from 'node:events'

/** Starts a server on a free port of the loopback address. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}
