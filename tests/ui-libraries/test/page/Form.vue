<script setup>
import { useWritable } from '@selfsame/vue'
import NameField from './NameField.vue'

const { store } = defineProps(['store'])
const form = useWritable(store)
const note = useWritable(store.at('note'))
const sizes = [{ width: 1 }, { width: 2 }]
</script>

<template>
  <input v-model="note" aria-label="Note" />
  <input v-model.number="form.user.address.floor" aria-label="Floor" />
  <NameField v-model="form.user" />
  <template v-for="name in ['a', 'b']" :key="name">
    <input v-model="form.list" type="checkbox" :value="name" :aria-label="`List ${name}`" />
    <input v-model="form.set" type="checkbox" :value="name" :aria-label="`Set ${name}`" />
    <input v-model="form.choice" type="radio" :value="name" :aria-label="`Choice ${name}`" />
  </template>
  <template v-for="size in sizes" :key="size.width">
    <input v-model="form.sizes" type="checkbox" :value="size" :aria-label="`Size ${size.width}`" />
  </template>
  <select v-model="form.many" multiple aria-label="Many">
    <option v-for="row in form.rows" :key="row" :value="row">{{ row.text }}</option>
  </select>
  <input v-for="(row, index) in form.rows" :key="row" v-model="row.text" :aria-label="`Row ${index}`" />
  <input v-for="(_, index) in form.words" :key="index" v-model="form.words[index]" aria-label="Word" />
  <input v-for="[key, entry] in form.map" :key="key" v-model="entry.text" aria-label="Entry" />
  <button @click="form.rows.push({ text: '' })">Add</button>
  <button @click="(form.list.push('b'), form.set.add('b'))">Tick</button>
  <p v-bind="form.attributes" data-testid="styled">Styled</p>
</template>
