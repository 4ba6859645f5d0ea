// Each library is loaded only by the tests that use it.
import { castMutable, isFrozen, thaw } from '@selfsame/records'
import { createStore } from '@selfsame/selectors'

const libraries = {
  chart: () => import('chart.js/auto'),
  grid: () => import('ag-grid-community'),
  solid: () => import('solid-js'),
  svelte: () => import('svelte'),
  vue: () => import('vue'),
}
const components = import.meta.glob('./*.{vue,svelte}', { import: 'default' })

Object.assign(globalThis, { castMutable, createStore, isFrozen, thaw, libraries, components })
