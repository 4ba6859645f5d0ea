// A README's relative links lead into the repository, which neither npm nor the site has.
import { spawnSync } from 'node:child_process'
import { posix } from 'node:path'
import { root } from './workspace.js'

/** @param {string[]} args */
function git(...args) {
  return spawnSync('git', args, { cwd: root, encoding: 'utf8' }).stdout?.trim() ?? ''
}

function repositoryUrl() {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env
  if (server && repository) return `${server}/${repository}`
  // Only the owner and the name are taken, since a remote's URL can hold a password.
  const found = /(?:^|[@/])github\.com[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
    git('remote', 'get-url', 'origin'),
  )
  return found ? `https://github.com/${found[1]}` : undefined
}

/** Where the commit being published is on GitHub: by the workflow's account, or else by the remote `origin`. */
export function publishedCommit() {
  const repository = repositoryUrl()
  return repository ? { repository, id: git('rev-parse', 'HEAD') } : undefined
}

const CODE = /^```[^]*?^```|`[^`\n]*`/
const RELATIVE_LINK = /(?<image>!?)\[(?<label>(?:`[^`\n]*`|[^\]`])*)\]\((?![a-z]+:|#)(?<target>[^)\s]+)\)/
const CODE_OR_LINK = new RegExp(`${CODE.source}|${RELATIVE_LINK.source}`, 'gm')

/**
 * Markdown from `folder`, as it is published elsewhere. A relative link leads to its file at `commit`. With no
 * commit to link to, it becomes text that names the file.
 * @param {string} text
 * @param {string} folder
 * @param {{ repository: string, id: string } | undefined} commit
 * @param {(path: string) => boolean} [isPublishedToo] Whether a link still works as it is.
 */
export function withRepositoryLinks(text, folder, commit, isPublishedToo = () => false) {
  return text.replace(CODE_OR_LINK, (match, image, label, target) => {
    if (!target) return match
    const path = posix.join(folder, target)
    if (isPublishedToo(path)) return match
    if (!commit) return `${label} (\`${path}\` in the repository)`
    return `${image}[${label}](${commit.repository}/${image ? 'raw' : 'blob'}/${commit.id}/${path})`
  })
}

/**
 * The README of the package `name` as it is published.
 * @param {string} text
 * @param {string} name
 * @param {{ repository: string, id: string }} [commit]
 */
export function publishedReadme(text, name, commit) {
  return withRepositoryLinks(text, `packages/${name}`, commit)
}
