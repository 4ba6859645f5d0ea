import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

function findInstalled() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  return [...onPath, chromium.executablePath()].find((file) => existsSync(file))
}

function run(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  return spawnSync(command, args, { stdio: ['ignore', 2, 2], env }).status === 0
}

function installFromDebian() {
  return process.getuid?.() === 0 && run('apt-get', 'update') && run('apt-get', 'install', '-y', 'chromium')
}

function installFromPlaywright() {
  const folder = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'))
  return run(process.execPath, join(folder, 'cli.js'), 'install', '--no-shell', 'chromium')
}

/** The path of a Chromium: the one CHROMIUM_PATH names, else one on PATH, else one installed now. */
export function findChromium() {
  const setting = process.env.CHROMIUM_PATH
  if (setting && !existsSync(setting))
    throw new Error(`CHROMIUM_PATH names ${setting}, which does not exist.`)
  const found =
    setting || findInstalled() || ((installFromDebian() || installFromPlaywright()) && findInstalled())
  if (!found)
    throw new Error('No Chromium was found, and none could be installed. Install one, or set CHROMIUM_PATH.')
  return found
}

/** Playwright's launch options for a headless Chromium that makes no requests of its own. */
export function launchOptions(...args) {
  const quiet = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
  ]
  return { executablePath: findChromium(), args: [...quiet, '--disable-gpu', '--no-first-run', ...args] }
}

export function launchChromium(...args) {
  return chromium.launch(launchOptions(...args))
}
