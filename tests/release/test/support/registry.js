import { join } from 'node:path'
import { runServer } from 'verdaccio'
import { listen } from './loopback.js'

/** A Verdaccio on loopback. It has no uplink, so it serves only what was published to it. */
export async function startRegistry(folder) {
  const server = await runServer({
    self_path: folder,
    configPath: join(folder, 'config.yaml'),
    storage: join(folder, 'storage'),
    // The password is checked on every request. With the default, bcrypt, that is most of the rehearsal's time.
    auth: { htpasswd: { file: join(folder, 'htpasswd'), algorithm: 'sha1' } },
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$authenticated' } },
    web: { enable: false },
    max_body_size: '200mb',
    log: { type: 'stdout', format: 'json', level: 'fatal' },
  })
  const registry = await listen(server)
  const user = { name: 'rehearsal', password: crypto.randomUUID() }
  const { token } = await put(`${registry.url}/-/user/org.couchdb.user:${user.name}`, user)
  return { ...registry, token }
}

export async function put(url, body, token) {
  const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) }
  const response = await fetch(url, { method: 'PUT', headers, body: JSON.stringify(body) })
  if (!response.ok) throw new Error(`PUT ${url} gave ${response.status}: ${await response.text()}`)
  return response.json()
}
