import { useSelector } from '@selfsame/vue'
import { createApp, h } from 'vue'
import { shop } from './shop.ts'

function component(name, source, selector) {
  function setup() {
    const value = useSelector(source, selector)
    return () => h('p', JSON.stringify(value.value))
  }
  return { name, setup }
}

const parts = [
  component('Tea', shop, (state) => ({ left: state.stock.tea })),
  component('Owner', shop.at('owner')),
  component('Sign', shop, (state) => state.isOpen),
]

export function mount() {
  createApp(() => parts.map((part) => h(part))).mount('#vue')
}
