<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import Draggable from 'vuedraggable'
import { type Card, type Column, LABELS } from './state.ts'

const { card, columns } = defineProps<{ card: Card; columns: Column[] }>()
defineEmits<{ close: [] }>()
const titleInput = useTemplateRef('title')
onMounted(() => titleInput.value?.focus())
const text = ref('')

const column = computed({
  get: () => columns.find(({ cards }) => cards.includes(card))!,
  set: (next) => next.cards.push(takeCard()),
})

function takeCard(): Card {
  const { cards } = column.value
  return cards.splice(cards.indexOf(card), 1)[0]
}

function addItem(): void {
  if (text.value) card.checklist.push({ id: crypto.randomUUID(), text: text.value, done: false })
  text.value = ''
}
</script>

<template>
  <section class="details" aria-label="Card" @keydown.esc="$emit('close')">
    <label>Title <input ref="title" v-model="card.title" /></label>
    <label class="half">
      Column
      <select v-model="column">
        <option v-for="choice in columns" :key="choice.id" :value="choice">{{ choice.title }}</option>
      </select>
    </label>
    <label class="half">Due <input v-model="card.plan.due" type="date" /></label>
    <label>Notes <textarea v-model="card.plan.notes" rows="3" /></label>
    <fieldset>
      <legend>Labels</legend>
      <label v-for="label in LABELS" :key="label">
        <input v-model="card.labels" type="checkbox" :value="label" /> {{ label }}
      </label>
    </fieldset>
    <fieldset>
      <legend>Checklist</legend>
      <Draggable v-model="card.checklist" item-key="id" tag="ul" handle=".grip" force-fallback>
        <template #item="{ element: item, index }">
          <li>
            <span class="grip" aria-hidden="true" />
            <input v-model="item.done" type="checkbox" :aria-label="item.text || 'Done'" />
            <input v-model="item.text" :aria-label="`Item ${index + 1}`" />
            <button :aria-label="`Remove item ${index + 1}`" @click="card.checklist.splice(index, 1)">
              ×
            </button>
          </li>
        </template>
      </Draggable>
      <form @submit.prevent="addItem">
        <input v-model.trim="text" placeholder="Add an item" aria-label="Add an item" />
      </form>
    </fieldset>
    <button class="half" @click="takeCard">Delete card</button>
    <button class="half primary" @click="$emit('close')">Close</button>
  </section>
</template>
