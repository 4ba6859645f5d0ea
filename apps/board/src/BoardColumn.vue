<script setup lang="ts">
import { ref } from 'vue'
import Draggable from 'vuedraggable'
import CardSummary from './CardSummary.vue'
import { type Column, createCard } from './state.ts'

const { column } = defineProps<{ column: Column; openId: string | undefined }>()
defineEmits<{ open: [id: string] }>()
const title = ref('')

function addCard(): void {
  if (title.value) column.cards.push(createCard(title.value))
  title.value = ''
}
</script>

<template>
  <section class="column" :aria-label="column.title">
    <h2>{{ column.title }} <small>{{ column.cards.length }}</small></h2>
    <Draggable
      :list="column.cards"
      item-key="id"
      group="cards"
      tag="ul"
      force-fallback
      :fallback-tolerance="4"
    >
      <template #item="{ element: card }">
        <li><CardSummary :card :aria-expanded="card.id === openId" @click="$emit('open', card.id)" /></li>
      </template>
    </Draggable>
    <form @submit.prevent="addCard">
      <input v-model.trim="title" placeholder="Add a card" :aria-label="`Add a card to ${column.title}`" />
    </form>
  </section>
</template>
