import { once } from 'node:events'

/** Starts a server on a free port of the loopback address. */
export async function listen(server) {
  // On a busy machine, packing can outlast the default, and the next request then meets a closing connection.
  server.keepAliveTimeout = 0
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}
