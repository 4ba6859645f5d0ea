import { createServer, request } from 'node:http'
import { connect } from 'node:net'
import { listen } from './loopback.js'

/**
 * A proxy that lets requests through to `allowed` and refuses all others. It notes each one, and
 * `GET /log` returns the notes.
 */
export async function startGate(allowed) {
  const { host, hostname, port } = new URL(allowed)
  const log = []
  const admits = (method, target, path) => {
    log.push({ method, host: target, path, admitted: target === host })
    return target === host
  }

  const server = createServer((incoming, outgoing) => {
    if (incoming.url === '/log') return outgoing.end(JSON.stringify(log))
    const { method, headers } = incoming
    const url = new URL(incoming.url)
    if (!admits(method, url.host, decodeURIComponent(url.pathname))) return outgoing.writeHead(403).end()
    const path = url.pathname + url.search
    const onward = request({ hostname, port, path, method, headers, agent: false }, (response) =>
      response.pipe(outgoing.writeHead(response.statusCode, response.headers)),
    )
    incoming.pipe(onward).on('error', () => outgoing.destroy())
  })

  server.on('connect', (incoming, socket) => {
    socket.on('error', () => socket.destroy())
    if (!admits('CONNECT', incoming.url)) return socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
    const onward = connect(port, hostname, () => socket.write('HTTP/1.1 200 OK\r\n\r\n'))
    onward.on('error', () => socket.destroy())
    socket.on('close', () => onward.destroy())
    socket.pipe(onward).pipe(socket)
  })
  return listen(server)
}

export async function requestsThrough(gateUrl) {
  return (await fetch(`${gateUrl}/log`)).json()
}
