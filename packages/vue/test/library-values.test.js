// @vitest-environment happy-dom
import { TZDate } from '@date-fns/tz'
import { createStore } from '@selfsame/selectors'
import { computedFor, useSelector, useStable } from '@selfsame/vue'
import { csvParse } from 'd3-dsv'
import { describe, expect, test } from 'vitest'
import { computed, h, nextTick, ref } from 'vue'
import { mount } from './helpers.js'

const FOLLOWERS = [
  ['useStable', useStable],
  ['useSelector', (getter) => useSelector(createStore(0), getter)],
  ['computedFor', (getter) => computed(computedFor(getter).bind(null, 0))],
]

describe.each([
  ['the zone of a date', (zone) => new TZDate(0, zone), (date) => date.timeZone, 'Asia/Tokyo', 'Europe/Oslo'],
  ['the columns of an empty table', csvParse, (rows) => rows.columns.join(), 'a,b', 'a,c'],
  ['the place of a match', (text) => /b/.exec(text), (match) => match.input, 'ab', 'aaab'],
])('%s', (_, make, read, first, second) => {
  test.each(FOLLOWERS)('is a change to %s', (_, follow) => {
    const given = ref([first])
    const result = follow(() => ({ part: make(given.value[0]) }))
    const before = result.value
    given.value = [first]
    expect(result.value).toBe(before)
    given.value = [second]
    expect(read(result.value.part)).toBe(second)
  })

  test("counts in computedFor's arguments", () => {
    const readCached = computedFor(read)
    expect([readCached(make(first)), readCached(make(second))]).toEqual([first, second])
  })
})

test.each(FOLLOWERS)('%s passes on vnodes as they are, mounted ones too', async (_, follow) => {
  const Label = { props: ['text'], setup: (props) => () => h('b', props.text) }
  const text = ref('a')
  const header = h(Label, { text: '#' })
  const { element } = mount(() => {
    const view = follow(() => ({ cells: [header, h(Label, { text: text.value })] }))
    return () => h('p', [...view.value.cells])
  })
  text.value = 'b'
  await nextTick()
  expect(element.innerHTML).toBe('<p><b>#</b><b>b</b></p>')
})
