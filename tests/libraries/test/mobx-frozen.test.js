import { freeze } from '@selfsame/records'
import { isObservable, observable, toJS } from 'mobx'
import { expect, test } from 'vitest'

test('MobX makes an observable copy of frozen data that holds a map and a set', () => {
  const frozen = freeze({ map: new Map([['a', { n: 1 }]]), set: new Set([1]) })
  const state = observable(frozen)
  state.map.get('a').n = 2
  state.set.add(2)
  expect([state.map.get('a').n, state.set.size]).toEqual([2, 2])
  expect([frozen.map.get('a').n, frozen.set.size]).toEqual([1, 1])
  expect([isObservable(frozen.map), isObservable(state.map), toJS(frozen.map) === frozen.map]).toEqual([
    false,
    true,
    true,
  ])
})
