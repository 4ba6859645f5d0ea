import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, delimiter, dirname, join } from 'node:path'
import { root } from './packages.js'

/**
 * The environment of every command in the rehearsal. Only PATH is inherited and the home folder is new, so a
 * command sees none of the developer's settings or tokens. It knows one registry, and goes through the gate.
 */
export function isolatedEnvironment(folder, registry, gate) {
  const home = join(folder, 'home')
  const temporary = join(folder, 'tmp')
  for (const each of [home, temporary]) mkdirSync(each)
  const settings = [
    `registry=${registry.url}/`,
    `@selfsame:registry=${registry.url}/`,
    `${registry.url.replace('http:', '')}/:_authToken=${registry.token}`,
    'audit=false',
    'fund=false',
    'update-notifier=false',
    'fetch-retries=0',
  ]
  writeFileSync(join(home, '.npmrc'), settings.join('\n'))
  writeFileSync(join(home, '.gitconfig'), '[user]\nname = Rehearsal\nemail = rehearsal@example.invalid\n')

  return {
    PATH: searchPath(),
    HOME: home,
    TMPDIR: temporary,
    GIT_CONFIG_NOSYSTEM: '1',
    NO_COLOR: '1',
    HTTP_PROXY: gate.url,
    HTTPS_PROXY: gate.url,
    npm_config_globalconfig: join(home, 'no-global-npmrc'),
    // Changesets reads the registry from here, and never from .npmrc.
    npm_config_registry: `${registry.url}/`,
    // pnpm is to use what is there, and neither download itself nor install the workspace again.
    pnpm_config_pm_on_fail: 'ignore',
    pnpm_config_verify_deps_before_run: 'false',
    pnpm_config_update_notifier: 'false',
    pnpm_config_fetch_retries: '0',
  }
}

/** The pnpm that runs these tests comes first. The checkout's commands, which a user would lack, are left out. */
function searchPath() {
  const manager = process.env.npm_execpath ?? ''
  const inherited = process.env.PATH.split(delimiter).filter((folder) => !folder.startsWith(root))
  return [...(basename(manager) === 'pnpm' ? [dirname(manager)] : []), ...inherited].join(delimiter)
}
