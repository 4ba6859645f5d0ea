import { field, record, toObject } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { csvParseRows } from 'd3-dsv'
import { expect, test } from 'vitest'
import { z } from 'zod'

const Job = record('Job', { name: field(z.string()), retries: field(z.coerce.number().default(3)) })

function read(text, options) {
  const [header, ...rows] = csvParseRows(text)
  return rows.map((row) => toObject(Job.fromRow(row, header, options)))
}

test('a blank cell takes the default when it counts as missing, and a zero does not', () => {
  const text = 'name,retries\r\nbuild,\r\ntest," "\r\nlint,0\r\n'
  const retries = (options) => read(text, options).map((job) => job.retries)
  expect(retries()).toEqual([0, 0, 0])
  expect(retries({ blankAsMissing: true })).toEqual([3, 3, 0])
})

test('a blank cell with no default is a missing field, and is told from a missing column', () => {
  expect(errorOf(() => read('name,retries\n,1', { blankAsMissing: true }))).toMatchObject({
    code: 'missing-field',
    path: ['name'],
  })
  expect(() => read('name,retries\n ,1', { blankAsMissing: true })).toThrow('Job\'s cell for "name" is blank')
  expect(() => read('retries,\n ,', { blankAsMissing: true, ignoreExtra: true })).toThrow(
    'Job is missing its field "name"',
  )
})

test('extra columns are refused, unless they are to be ignored', () => {
  const text = '\ufeffOwner,Name,,Retries,,Owner\nAnn,"build, fast",,2,,Bo,stray'
  expect(errorOf(() => read(text)).code).toBe('unknown-field')
  expect(read(text, { ignoreExtra: true })).toEqual([{ name: 'build, fast', retries: 2 }])
})

test('a header that names no field at all is refused even so, and shown', () => {
  expect(() => read('name;retries\nbuild;2', { ignoreExtra: true })).toThrow(
    'No column of ["name;retries"] names a field of Job. Check the separator',
  )
})

test('a field with two columns is refused even so', () => {
  expect(errorOf(() => read('name,Name\na,b', { ignoreExtra: true })).code).toBe('duplicate-field')
})

test('the options apply without a header too', () => {
  const job = Job.fromRow(['build', '', 'stray'], undefined, { ignoreExtra: true, blankAsMissing: true })
  expect(toObject(job)).toEqual({ name: 'build', retries: 3 })
})

test('a misspelt option is refused', () => {
  expect(() => read('name\na', { ignoreExtras: true })).toThrow('Job.fromRow has no option "ignoreExtras"')
})
