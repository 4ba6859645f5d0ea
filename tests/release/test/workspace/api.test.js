import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { apiReports } from '../support/api-report.js'
import { filesIn } from '../support/packages.js'
import { nodesOf } from '../support/syntax.js'

const folder = join(import.meta.dirname, '../../api')
const fileOf = (path) => `${path.replace('/', '-')}.txt`
const reports = apiReports()
const released = JSON.parse(readFileSync(join(import.meta.dirname, '../../released/exports.json'), 'utf8'))

describe.for([...reports])('@selfsame/%s', ([path, report]) => {
  test('has the API in its report; `pnpm api:update` accepts a change', async () => {
    await expect(report).toMatchFileSnapshot(join(folder, fileOf(path)))
  })

  test('has no `any` in its types', () => {
    const found = nodesOf(report).filter((node) => node.kind === ts.SyntaxKind.AnyKeyword)
    expect(found.map((node) => node.parent.getText())).toEqual([])
  })

  // Otherwise a public type could change through an /internal one that no report shows.
  test("refers to a sibling's internal type only if that sibling's report has it", () => {
    const borrowed = [...report.matchAll(/import (?:type )?\{ (\w+).* from '@selfsame\/(\w+)\/internal\b/g)]
    const unseen = borrowed.filter(
      ([, name, sibling]) =>
        !new RegExp(`\\b(class|interface|type|const|function) ${name}\\b`).test(reports.get(sibling)),
    )
    expect(unseen.map(([line]) => line)).toEqual([])
  })
})

test('no subpath that has a report has been removed', () => {
  expect([...reports.keys()].map(fileOf)).toEqual(expect.arrayContaining(filesIn(folder)))
})

// `pnpm api:update` accepts any change to a report, but it does not write this list.
test.for(Object.entries(released))(
  '@selfsame/%s still has every export that was released',
  ([path, names]) => {
    const exported = Array.from(
      reports.get(path).matchAll(/^export (?:abstract )?\w+ (\w+)/gm),
      ([, name]) => name,
    )
    expect(names.filter((name) => !exported.includes(name))).toEqual([])
  },
)
